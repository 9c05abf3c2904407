import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyMatrix, bruteScore, moved } from '../testing/oracles';
import { buildMatrix } from './matrix';
import { builtInIds, builtIns } from './methods';
import { movesOf } from './methods/running';
import { scoreOf, startOf } from './order';
import { Random } from './random';
import { batches, Trace } from './trace';

function expectSeekingToEqualReplaying(matrix, seed, method, batchSize) {
  const start = startOf(matrix.n, seed, 1);
  const moves = [...movesOf(builtIns[method].moves, { matrix, start, seed, repetition: 1 })];
  const trace = new Trace(start, scoreOf(matrix, start));
  let packed = 0;
  for (const batch of batches(moves, () => ++packed % batchSize === 0)) trace.append(batch);
  trace.close();

  expect(trace.length).toBe(moves.length);
  let order = [...start];
  const [scores, sought, replayed] = [[], [], []];
  let best = 0;
  for (let step = 0; step <= moves.length; step++) {
    const { from, to, gain, temperature } = moves[Math.max(0, step - 1)] ?? {};
    if (step > 0) order = moved(order, from, to);
    const score = bruteScore(matrix, order);
    scores.push(score);
    if (score < scores[best]) best = step;
    const reaching = scores.findIndex((other) => other <= score);
    const heat = temperature && Math.fround(temperature);
    replayed.push([step && { from, to, gain }, order.join(), score, reaching, best, heat]);
    sought.push([
      step && trace.moveAt(step),
      trace.orderAt(step).join(),
      trace.scoreAt(step),
      trace.stepReaching(score),
      trace.bestStep(step),
      trace.temperatureAt(step),
    ]);
  }
  expect(JSON.stringify(sought)).toBe(JSON.stringify(replayed));
  expect([trace.lowest, trace.highest]).toEqual([Math.min(...scores), Math.max(...scores)]);
  expect(trace.stepReaching(trace.lowest - 1)).toBe(trace.length);
  return trace;
}

test('seeking to a step equals replaying to it', () => {
  const batchSize = fc.integer({ min: 1, max: 9 });
  fc.assert(
    fc.property(anyMatrix(), fc.integer(), fc.constantFrom(...builtInIds), batchSize, (...run) => {
      expectSeekingToEqualReplaying(...run);
    }),
  );
});

test('seeking holds across chunks, in at most 16 bytes a step', () => {
  const random = new Random(1);
  const matrix = buildMatrix(34, () => random.uniform(1e6));
  const trace = expectSeekingToEqualReplaying(matrix, 0, 'cautious', 700);
  expect(trace.length).toBeGreaterThan(2048);
  expect(trace.byteLength / trace.length).toBeLessThanOrEqual(16);
});

test('seeking holds across chunks where moves lose', () => {
  const random = new Random(1);
  const matrix = buildMatrix(26, () => random.uniform(1e6));
  const trace = expectSeekingToEqualReplaying(matrix, 0, 'annealing', 700);
  expect(trace.length).toBeGreaterThan(2048);
  const steps = Array.from({ length: trace.length }, (_, i) => i + 1);
  expect(steps.filter((step) => trace.moveAt(step).gain < 0).length).toBeGreaterThan(500);
});
