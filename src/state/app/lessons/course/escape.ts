import { count, grouped } from '../../../../core/words';
import type { Facts } from '../facts';
import { defineLesson, lit, say } from '../lesson';
import { greedyEnd, outcome, starts, startScore } from './blanks';
import { heaviest, lightest, linesOf, placesToGo } from './paths';

/** The five trades' shallow valley. */
const stuck = { view: 'watch', data: 'five', params: { start: [2, 3, 0, 4, 1] } } as const;

const annealedEnd = (f: Facts): number => f.end('annealing').score;

export const escapeLesson = defineLesson({
  id: 'escape',
  title: 'Getting out of a valley',
  summary: 'Annealing accepts a loss now and then. Then write a rule of your own.',
  pages: [
    {
      title: 'Uphill first',
      ...stuck,
      figure: { kind: 'gains' },
      parts: ['score'],
      text: say`The five trades are stuck at ${startScore}, though a better order exists. ${lit('Every move loses', { part: 'backward' })}.`,
      question: say`How can we get there?`,
      reveal: {
        answer: say`Through a worse order. A method that never loses can never leave by single moves.`,
      },
    },
    {
      title: 'Shake, then cool',
      ...stuck,
      // Nine of the first ten seeds end in the deeper valley, but seed 0 falls back.
      params: { ...stuck.params, method: 'annealing', t: 1, pace: 20 },
      figure: { kind: 'scores', axis: 'linear', hiddenAhead: true },
      parts: ['temperature', 'transport'],
      plays: true,
      text: say`Simulated annealing draws a move at random, with weight exp(gain\u00a0/\u00a0T).
        While the temperature T is high, it climbs freely. As T falls, it settles: here at ${annealedEnd}.`,
    },
    {
      title: 'Melt the economy',
      view: 'watch',
      params: { method: 'annealing', pace: 4000 },
      figure: { kind: 'picture' },
      parts: ['score', 'temperature', 'transport'],
      plays: true,
      text: say`${lit('The orange', { part: 'backward' })} comes and goes.
        Heavy flows freeze into place first, while the light ones still move. Then those freeze too.`,
    },
    {
      title: 'Was it worth the wait?',
      view: 'compare',
      params: { pair: ['annealing', 'greedy'], clock: 'step', pace: 8000 },
      figure: { kind: 'scores', axis: 'log', hiddenAhead: true },
      plays: (f) => Math.round(f.end('annealing').steps / 10),
      text: say`${lit('Greedy', { method: 'greedy' })} has long stopped, while ${lit('annealing', { method: 'annealing' })} still wanders above it.`,
      question: say`Which will end lower?`,
      reveal: {
        answer: say`Annealing ends ${(f) => outcome(f, annealedEnd(f), greedyEnd(f))} greedy. It takes ${(f) => count(f.end('annealing').steps, 'step')}, against ${(f) => grouped(f.end('greedy').steps)}.`,
        plays: true,
      },
    },
    {
      title: 'Luck, or method?',
      view: 'compare',
      params: { pair: ['annealing', 'greedy'], r: 30 },
      figure: { kind: 'restarts', chart: 'wins' },
      text: say`Of ${starts} starts, ${lit('annealing', { method: 'annealing' })} wins ${(f) => grouped(f.tally('annealing').wins)} and ${lit('greedy', { method: 'greedy' })} ${(f) => grouped(f.tally('greedy').wins)}. ${(f) => (f.clearWinner('annealing', 'greedy') ? 'That is hardly luck' : 'That could be luck')}.
        Annealing soon forgets its start. Its end depends on its dice, and on how slowly it cools.`,
    },
    {
      title: 'A rule of your own',
      view: 'compare',
      params: { method: 'own', pair: ['greedy', 'own'], clock: 'step', pace: 100 },
      figure: { kind: 'rule' },
      parts: ['score'],
      step: Infinity,
      text: say`A method just picks the next move. Change this one, and beat greedy’s ${greedyEnd}.`,
    },
    {
      title: 'Annealing in one picture',
      view: 'watch',
      params: { method: 'annealing', draw: 'paths' },
      step: Infinity,
      figure: { kind: 'picture' },
      text: say`Each line is one sector’s position. The heavy ones freeze while the light ones still boil.
        In the second half, ${linesOf('the six heaviest', heaviest)} stray ${placesToGo('annealing', heaviest)} places on average from where they end, and ${linesOf('the six lightest', lightest)} ${placesToGo('annealing', lightest)} places.`,
    },
  ],
});
