import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitted, shortLabels, tellingEnds } from './shortLabels';

const visible = (text) => text.replace(/[\u2067\u2069]/g, '');
const measure = (text) => [...visible(text)].length;
const shown = (labels, width, lines = 1) =>
  shortLabels(labels, { measure, width, lines }).map((rows) => visible(rows.join(' ')));

test('different labels never look the same, fit their room, and stay whole where they can', () => {
  const word = fc.constantFrom(
    'a',
    'b',
    'Wholesale',
    'Wholesome',
    'trade,',
    'x-ray',
    '…',
    '#2',
    ' ',
    'שלום',
    '😀',
  );
  const label = fc.array(word, { minLength: 1, maxLength: 7 }).map((words) => words.join(' '));
  const labels = fc.uniqueArray(label, { minLength: 2, maxLength: 30 });
  fc.assert(
    fc.property(
      labels,
      fc.integer({ min: 4, max: 30 }),
      fc.integer({ min: 1, max: 3 }),
      (labels, width, lines) => {
        const rows = shortLabels(labels, { measure, width, lines });
        const forms = shown(labels, width, lines);
        expect(new Set(forms).size).toBe(labels.length);
        expect(
          rows.filter((lined) => lined.length > lines || lined.some((row) => measure(row) > width)),
        ).toEqual([]);
        labels.forEach((text, i) => {
          if (
            /^[a-z]( [a-z])*$/.test(text) &&
            text.length <= width &&
            !labels.some((other) => other.includes('  ') || other.trim() !== other)
          )
            expect(forms[i]).toBe(text);
        });
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});

test('labels that begin alike keep the words in which they differ', () => {
  const labels = ['north', 'south', 'east'].map((side) => `Repair of roads and bridges in the ${side}`);
  expect(shown(labels, 24)).toEqual([
    'Repair of roads… north',
    'Repair of roads… south',
    'Repair of roads… east',
  ]);
  expect(shown(['Inorganic products', 'Organic products'], 10, 2)).toEqual([
    'Inorganic products',
    'Organic products',
  ]);
});

test('a list keeps the ends of labels that begin alike', () => {
  const labels = [
    'Wholesale trade in grain',
    'Mining',
    'Wholesale trade in gravel',
    'longidentifier1',
    'longidentifier2',
  ];
  expect(tellingEnds(labels)).toEqual([' grain', '', ' gravel', '1', '2']);
});

test('a right-to-left label loses its end, and keeps its direction', () => {
  expect(fitted('אבגדהוזחטי', 5, measure)).toBe('\u2067אבגד…\u2069');
  expect(fitted('abcdefghij', 5, measure)).toBe('abcd…');
});
