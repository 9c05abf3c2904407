import fc from 'fast-check';
import { expect, test } from 'vitest';
import { positionsOf, randomOrder } from './order';
import { meanPositions } from './paths';
import { Random } from './random';
import { Trace } from './trace';

function randomTrace(n, length, seed) {
  const random = new Random(seed);
  const trace = new Trace(randomOrder(n, random), 0);
  const [from, to] = [0, 1].map(() => Uint16Array.from({ length }, () => random.uniform(n)));
  trace.append({ from, to, gain: new Float64Array(length) });
  trace.close();
  return trace;
}

const traces = fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 0, max: 2200 }), fc.nat());

test('an item’s moves are counted as a replay counts them, in any sequence of questions', () => {
  fc.assert(
    fc.property(
      traces,
      fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 6 }),
      ([n, length, seed], asked) => {
        const trace = randomTrace(n, length, seed);
        const order = [...trace.start];
        const movers = Array.from({ length }, (_, i) => {
          const { from, to } = trace.moveAt(i + 1);
          order.splice(to, 0, ...order.splice(from, 1));
          return order[to];
        });
        for (const [item, step] of asked.map(([a, b]) => [a % n, b % (length + 1)]))
          expect(trace.movesOf(item, step)).toBe(
            movers.slice(0, step).filter((mover) => mover === item).length,
          );
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('a stretch’s mean positions are those of its orders', () => {
  fc.assert(
    fc.property(traces, ([n, length, seed]) => {
      const trace = randomTrace(n, length, seed);
      const ends = [
        ...new Set([...Array.from({ length: 12 }, (_, i) => Math.floor((i * length) / 12)), length]),
      ];
      const means = meanPositions(trace.start, trace.columns(length), ends);
      for (const i of [0, ends.length >> 1, ends.length - 1]) {
        const before = ends[i - 1] ?? -1;
        const all = Array.from({ length: ends[i] - before }, (_, k) =>
          positionsOf(trace.orderAt(before + 1 + k)),
        );
        means[i].forEach((mean, item) =>
          expect(mean).toBeCloseTo(all.reduce((sum, at) => sum + at[item], 0) / all.length, 4),
        );
      }
    }),
    { seed: 1, numRuns: 15 },
  );
});
