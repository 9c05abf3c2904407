import { grouped } from '../../../../core/words';
import type { Facts, Flow } from '../facts';
import { defineLesson, lit, say } from '../lesson';
import { allMoves, bothWays, greedyEnd, reversed, startScore, sumOf } from './blanks';

const trades = { view: 'watch', data: 'five', params: { method: 'greedy', pace: 0.4 } } as const;

const mover = (f: Facts): number => f.start[f.firstMove('greedy').from];
const gain = (f: Facts): number => f.firstMove('greedy').gain;

/** The flows that greedy's first move turns from backward to forward. */
function turnedForward(f: Facts): Flow[] {
  const { from, to, passed } = f.firstMove('greedy');
  return passed.map(({ item }) => (to < from ? [mover(f), item] : [item, mover(f)]));
}
const turnedBackward = (f: Facts): Flow[] => turnedForward(f).map(reversed);
const added = (f: Facts, flows: Flow[]): string => sumOf(flows.map((flow) => f.flow(...flow)));

export const moveLesson = defineLesson({
  id: 'move',
  title: 'One move and its gain',
  summary: 'Take one item out, put it back elsewhere, and work out the gain on paper.',
  pages: [
    {
      title: 'Add up the orange cells',
      ...trades,
      figure: { kind: 'picture' },
      text: say`Here are the five trades again, in another order.`,
      question: say`What do ${lit('the orange cells', { part: 'backward' })} add up to?`,
      reveal: {
        answer: say`${(f) => added(f, f.backwardIn(f.start))}.
          To lower that, we make a move: take one trade out, and put it back elsewhere.`,
        parts: ['score'],
      },
    },
    {
      title: 'Only the pairs that it passes matter',
      ...trades,
      figure: { kind: 'picture' },
      parts: ['score'],
      text: say`Suppose that ${lit(say`the ${(f) => f.label(mover(f))}`, (f) => ({ rows: [mover(f)], columns: [mover(f)] }))} moves from position ${(f) => grouped(f.firstMove('greedy').from + 1)} to ${(f) => grouped(f.firstMove('greedy').to + 1)}.`,
      question: say`Which cells will cross the diagonal?`,
      reveal: {
        answer: say`Only these: two for each trade passed. Every other pair stays in its order.`,
        light: (f) => bothWays(turnedForward(f)),
      },
    },
    {
      title: 'The gain is a short sum',
      ...trades,
      figure: { kind: 'picture' },
      parts: ['score'],
      light: (f) => bothWays(turnedForward(f)),
      text: say`Of those cells, ${lit('these will turn blue', (f) => ({ flows: turnedForward(f) }))}, and ${lit('these orange', (f) => ({ flows: turnedBackward(f) }))}.`,
      question: say`By how much will the score fall?`,
      reveal: {
        answer: say`Out go ${(f) => added(f, turnedForward(f))}.
          In come ${(f) => added(f, turnedBackward(f))}.
          The difference, ${gain}, is the move’s gain.`,
        plays: () => 1,
      },
    },
    {
      title: 'Every move at once',
      ...trades,
      figure: { kind: 'gains' },
      text: say`This map has the gains of all ${allMoves} moves. A swap of neighbours shows twice.
        ${lit('A row', (f) => ({ rows: [mover(f)] }))} is the trade that moves, and a column the position where it lands. ${lit('Blue moves', { part: 'forward' })} gain, and ${lit('orange ones', { part: 'backward' })} lose.`,
      parts: ['transport'],
    },
    {
      title: 'Your turn',
      view: 'solve',
      data: 'five',
      figure: { kind: 'board' },
      parts: ['score', 'undo'],
      text: say`Drag a trade by its name, and work out the gain before you drop it.
        Always taking the greatest gain leads from ${startScore} to ${greedyEnd}. Try to do better.`,
    },
  ],
});
