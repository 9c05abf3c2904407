import fc from 'fast-check';
import { expect, test } from 'vitest';
import '../../testing/oracles';
import { lessons } from '../app/lessons/catalogue';
import * as codec from './codec';
import { changed, defaultParams, paramNames } from './params';

const readLink = (query) => codec.readLink(query, lessons);
const writeLink = (place) => codec.writeLink(place, lessons);

test('an empty link has the documented defaults', () => {
  expect(readLink('')).toMatchObject({
    params: { view: 'watch', n: 79, s: 0, t: 0, r: 1, method: 'cautious', run: 1, embed: false },
    step: 0,
    corrections: [],
  });
});

test('a link of the first release keeps its meaning', () => {
  const query = 'view=compare&data=model&n=12&s=-3&t=7&r=20&method=greedy&run=4&embed=1&step=end';
  const place = readLink(query);
  expect(place).toMatchObject({
    params: {
      view: 'compare',
      data: 'model',
      n: 12,
      s: -3,
      t: 7,
      r: 20,
      method: 'greedy',
      run: 4,
      embed: true,
    },
    step: Infinity,
    corrections: [],
  });
  expect(writeLink(place)).toBe(query);
});

test('each bad value falls back, and is named with the reason', () => {
  const { params, step, corrections } = readLink('n=abc&t=1e99&step=-4&method=greedy');
  expect([params, step]).toEqual([{ ...defaultParams, method: 'greedy' }, 0]);
  expect(corrections).toEqual([
    expect.stringMatching(/^n=abc .* whole number .* n is 79\.$/),
    expect.stringMatching(/^t=1e99 .* whole number .* t is 0\.$/),
    expect.stringMatching(/^step=-4 .* or end, so step is 0\.$/),
  ]);
});

test.each([
  ['metod=greedy', 'metod=greedy in the link is not a parameter (is method meant?), so it is ignored.'],
  ['N=5', 'N=5 in the link is not a parameter (is n meant?), so it is ignored.'],
  ['colour=red', 'colour=red in the link is not a parameter, so it is ignored.'],
  ['t=0&t=0&t=4', 't=4 in the link gives t a second time, so it is ignored.'],
  ['w=1&x=1&y=1&z=1&zz=1', 'So are 2 more.'],
])('what is not understood in %s is named', (query, last) => {
  const { params, corrections } = readLink(query);
  expect([params, corrections.at(-1)]).toEqual([defaultParams, last]);
});

test('a link copied from HTML is read as it was meant, and the page says so once', () => {
  expect(readLink('data=five&amp;method=greedy&amp;amp;step=2&amp;utm_source=x')).toEqual({
    ...readLink('data=five&method=greedy&step=2'),
    corrections: [expect.stringContaining('&amp;method=greedy')],
  });
});

test('what others add to a link for tracking is passed over in silence', () => {
  expect(readLink('utm_source=a&UTM_Medium=b&fbclid=c&gclid=d&_gl=e&&t=3')).toEqual(readLink('t=3'));
});

test('a run beyond r is corrected, and a run alone brings its r', () => {
  expect(readLink('r=3&run=5')).toMatchObject({
    params: { r: 3, run: 1 },
    corrections: [expect.any(String)],
  });
  expect(readLink('run=5')).toMatchObject({ params: { r: 5, run: 5 }, corrections: [] });
});

test('whatever a link holds, the one written from it reads back the same, with no correction', () => {
  const likely = [
    'learn',
    'compare',
    'lab',
    'solve',
    'greedy',
    'end',
    'net',
    '2_0.5_0',
    '2.0.1',
    '0.5',
    '-0',
    '',
  ];
  const value = fc.oneof(
    fc.constantFrom(...likely, ...lessons.map(({ id }) => id)),
    fc.integer({ min: -1, max: 6 }).map(String),
    fc.double().map(String),
    fc.string(),
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...paramNames, 'step'), value), { maxLength: 30 }),
      (pairs) => {
        const { params, step } = readLink(new URLSearchParams(pairs).toString());
        expect(readLink(writeLink({ params, step }))).toEqual({ params, step, corrections: [] });
      },
    ),
    { numRuns: 2000 },
  );
});

test('a change resets what it makes meaningless, and nothing else', () => {
  const { params } = readLink('r=9&run=5&zoom=2_0_0&start=1.0&show=net');
  expect(changed(params, { t: 1 })).toMatchObject({ run: 1, start: [], zoom: [2, 0, 0], show: 'net' });
  expect(changed(params, { n: 5 })).toMatchObject({ run: 5, start: [], zoom: [1, 0, 0], show: 'net' });
});
