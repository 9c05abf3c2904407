import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Trace } from '../../core/trace';
import { follow } from './pairing';

function runOf(gains: number[]) {
  const trace = new Trace(Int32Array.of(0, 1), 1000);
  const zeros = new Uint16Array(gains.length);
  trace.append({ from: zeros, to: zeros, gain: Float64Array.from(gains) });
  return { trace, status: 'done' };
}

test('whole steps pair by share or by score, and the moves between them take equal times', () => {
  const [follower, leader] = [runOf([1, 1, 1, 1, 1, 2, 3]), runOf([8, 1, 1])];
  const times = (clock, at) => at.map((time) => follow(follower, leader, time, clock).time);
  expect(times('share', [0, 1, 2, 3, Infinity])).toEqual([0, 2, 5, 7, 7]);
  expect(times('score', [0, 1, 2, 3])).toEqual([0, 7, 7, 7]);
  expect(times('share', [0.25, 1.5])).toEqual([0.5, 3.5]);
  expect(follow(follower, leader, 1.5, 'share').moves).toBe(3);
});

test('whatever moves lose, the follower goes from its start to its end and never back', () => {
  const gains = (minLength, maxLength) =>
    fc.array(fc.integer({ min: -9, max: 12 }), { minLength, maxLength, size: 'max' });
  fc.assert(
    fc.property(gains(0, 400), gains(1, 8), fc.constantFrom('share', 'score'), (own, lead, clock) => {
      const [follower, leader] = [runOf(own), runOf(lead)];
      const times = Array.from(
        { length: 4 * lead.length + 1 },
        (_, quarter) => follow(follower, leader, quarter / 4, clock).time,
      );
      expect(times).toEqual(times.toSorted((a, b) => a - b));
      expect([times[0], times.at(-1)]).toEqual([0, own.length]);
    }),
    { seed: 1985 },
  );
});
