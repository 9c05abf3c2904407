import { expect, test } from 'vitest';
import { verbatimPattern } from './verbatim';

test.each([
  ['That gains $1,204\u00a0M, or 0.5%.', [], ['$1,204\u00a0M', '0.5%']],
  ['From −3 to 3.4k in 2 steps of MD5', [], ['−3', '3.4k', '2']],
  ['Move Steel mills past Steel and Steelworks', ['Steel', 'Steel mills'], ['Steel mills', 'Steel']],
  ['Move C++ (new) past a.b, not axb', ['C++ (new)', 'a.b', ' ', '[\\-/'], ['C++ (new)', 'a.b']],
  ['A better order puts B before A.', ['A', 'B'], ['B', 'A']],
  ['“Our league” has no column "goals for"', [], ['“Our league”', '"goals for"']],
])('in %s', (text, names, kept) => {
  const parts = text.split(verbatimPattern(names));
  expect(parts.filter((_, i) => i % 2)).toEqual(kept);
  expect(parts.join('')).toBe(text);
});
