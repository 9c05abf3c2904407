import { expect, test } from 'vitest';
import { Precedence } from './precedence';

test('draws the consequences of decisions, refuses a cycle, and leaves its copies alone', () => {
  const decided = new Precedence(70);
  decided.decide(69, 31);
  decided.decide(32, 0);
  const before = decided.copy();
  expect(decided.decide(31, 32)).toBe(true);
  expect(decided.requires(69, 0)).toBe(true);
  expect(decided.decide(0, 69)).toBe(false);
  expect(decided.requires(0, 69)).toBe(false);
  expect(before.requires(69, 0)).toBe(false);
});
