import fc from 'fast-check';
import { expect, test } from 'vitest';
import { netFlows, type Matrix } from '../../../core/matrix';
import { questionOf, type QuestionKind } from '../../../core/question';
import { anyMatrix, bruteMoves } from '../../../testing/oracles';
import { shiftText } from '../../link/solveFields';
import { judge, termsOf, typedGain, type Quiz } from './quiz';

const labels = [...'ABCDEFG'];
const quizAbout = (matrix: Matrix, kind: QuestionKind, number: number, decimals = 0): Quiz => ({
  table: { title: '', subject: 'plain', labels, decimals, matrix },
  ...questionOf(matrix, kind, 0, number),
});
const quizzes = (...kinds: QuestionKind[]) =>
  fc
    .tuple(
      anyMatrix(7).filter(({ n }) => n >= 3),
      fc.constantFrom(...kinds),
      fc.nat(),
    )
    .map((inputs) => quizAbout(...inputs))
    .filter(({ kind }) => kinds.includes(kind));

const numberIn = (text: string) => Number(text.replace(/,/g, '').replace('−', '-'));

/** The gains that an explanation claims, in turn. */
const claimedGains = (text: string) =>
  [...text.matchAll(/(gains|loses) (nothing|[\d,]*\d)/g)].map(([, verb, size]) =>
    size === 'nothing' ? 0 : numberIn(size) * (verb === 'loses' ? -1 : 1),
  );

/** The move that an explanation names, with its gain by brute force. */
function namedMove({ table, order }: Quiz, text: string) {
  const [, mover, way, from, to] = /([A-G]) (up|down) past .*? from position (\d) to (\d)/.exec(text) ?? [];
  expect([mover, way]).toEqual([labels[order[Number(from) - 1]], to < from ? 'up' : 'down']);
  return bruteMoves(table.matrix, order).find((move) => shiftText(move) === `${from}-${to}`);
}

test('only the true gain is right, and the explanation states it either way', () => {
  fc.assert(
    fc.property(quizzes('gain'), fc.integer({ min: -2, max: 2 }), (quiz, error) => {
      const all = bruteMoves(quiz.table.matrix, quiz.order);
      const [{ gain }] = all.filter((move) => shiftText(move) === shiftText(quiz.move));
      const verdict = judge(quiz, String(gain + error));
      expect(verdict?.right).toBe(error === 0);
      expect(numberIn(/The gain is (\S+):/.exec(verdict?.explanation ?? '')?.[1] ?? 'none')).toBe(gain);
      if (gain !== 0) expect(judge(quiz, String(-gain))?.explanation).toContain('sign is wrong');
    }),
  );
});

test('one option is right, and each explanation names the method’s move and true gains', () => {
  fc.assert(
    fc.property(quizzes('cautious', 'greedy'), (quiz) => {
      const all = bruteMoves(quiz.table.matrix, quiz.order);
      const gains = all.map(({ gain }) => gain).filter((gain) => gain > 0);
      const wanted = quiz.kind === 'greedy' ? Math.max(...gains) : Math.min(...gains);
      for (const answer of quiz.options.map(shiftText)) {
        const [{ gain }] = all.filter((move) => shiftText(move) === answer);
        const { right, explanation = '' } = judge(quiz, answer) ?? {};
        expect(right).toBe(gain === wanted);
        expect(namedMove(quiz, explanation)).toEqual(all.find((move) => move.gain === wanted));
        expect(claimedGains(explanation)).toEqual(right ? [wanted] : [wanted, gain]);
        if (!right)
          expect(explanation).toMatch(
            gain <= 0 ? /only moves that gain\.$/ : gain < wanted ? /less\.$/ : /more\.$/,
          );
      }
    }),
  );
});

test('yes is right exactly when no move gains, and the explanation names the best move', () => {
  fc.assert(
    fc.property(quizzes('minimum'), fc.constantFrom('yes', 'no'), (quiz, answer) => {
      const best = Math.max(...bruteMoves(quiz.table.matrix, quiz.order).map(({ gain }) => gain));
      const { right, explanation = '' } = judge(quiz, answer) ?? {};
      expect(right).toBe((answer === 'yes') === best <= 0);
      expect(explanation).toMatch(best <= 0 ? /^It is a local/ : /^It is not a local/);
      expect([namedMove(quiz, explanation)?.gain, ...claimedGains(explanation)]).toEqual([best, best]);
    }),
  );
});

test('with net flows on show, a sum is written with those', () => {
  fc.assert(
    fc.property(quizzes('gain'), ({ table, order, move }) => {
      const net = { ...table, matrix: netFlows(table.matrix) };
      expect(termsOf(table, order, move, 'net')).toEqual(termsOf(net, order, move, 'flows'));
    }),
  );
});

test('an answer to another kind of question is no answer', () => {
  const matrix = { n: 3, flows: Float64Array.of(0, 125, 0, 0, 0, 250, 0, 0, 0) };
  expect(judge(quizAbout(matrix, 'gain', 1), 'yes')).toBeUndefined();
  expect(judge(quizAbout(matrix, 'minimum', 1), '3')).toBeUndefined();
  expect(judge(quizAbout(matrix, 'greedy', 1), '9-1')).toBeUndefined();
});

test('a gain is asked in the table’s own units', () => {
  const quiz = quizAbout({ n: 3, flows: Float64Array.of(0, 125, 10, 0, 0, 250, 0, 0, 0) }, 'gain', 1, 2);
  expect(judge(quiz, (quiz.move.gain / 100).toFixed(3))?.right).toBe(true);
  expect(judge(quiz, String(quiz.move.gain))?.right).toBe(false);
});

test('a gain may be typed as people write numbers', () => {
  const typed = ['7', ' +7 ', '−7', '- 7', '007', '-0', '1,200', '2.50', '.5', '10.0'];
  expect(typed.map(typedGain)).toEqual(['7', '7', '-7', '-7', '7', '0', '1200', '2.5', '0.5', '10']);
  for (const text of ['', '-', '.', 'seven', '3-1', '1,5', '1e3']) expect(typedGain(text)).toBeUndefined();
});
