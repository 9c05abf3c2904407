import { expect, test } from 'vitest';
import { econOrder } from '../testing/commandLine';

const json = (words, input?) => JSON.parse(econOrder(`${words} --json`, { input }).stdout);
const RING = 'from,to,weight\n=p,q,2.5\nq,r,2.5\nr,=p,4\nq,=p,0.5\nr,s,1\n';

test('--explain gives the backward flows and the tied orders, in real units', () => {
  const { order, ...result } = json('--input - --prove --explain', RING);
  expect(result).toMatchObject({ score: 2.5, optimal: true, optima: 2, linearity: 8 / 10.5 });
  expect(result.backward).toEqual([{ from: 0, to: 1, flow: 2.5 }]);
  expect([order.slice(0, 2), result.positions]).toEqual([
    [1, 2],
    [
      [2, 3],
      [0, 0],
      [1, 1],
      [2, 3],
    ],
  ]);
});

test('the text names the argument, the ties and the cycle', () => {
  expect(econOrder('--data cycle --prove --explain').stdout).toMatch(
    /by counting cycles[^]*3 best orders[^]*1-3 {2}Rock[^]*66\.7%[^]*Upsets[^]*(\w+) beat (\w+)\n.*cycle \1 > \2 > \w+ > \1\n$/,
  );
});

test('without a proof it explains the best run, and counts nothing', () => {
  const result = json('--data random -n9 -r3 --explain');
  expect(result.backward.reduce((sum, { flow }) => sum + flow, 0)).toBe(result.score);
  expect(result).not.toHaveProperty('optima');
  const [plain, explained] = ['', '--explain'].map(
    (more) => econOrder(`--data random -n9 -r3 ${more}`).stdout,
  );
  expect(explained.slice(0, plain.length)).toBe(plain);
  expect(explained.match(/^ \d {2}\w to \w/gm)).toHaveLength(result.backward.length);
});

test('a count beyond 2⁵³ is a string, and beyond 23 items there is none', () => {
  const zeros = (n) => `${n}\n${`${'0 '.repeat(n)}\n`.repeat(n)}`;
  expect(json('--input - --prove --explain', zeros(19)).optima).toBe('121645100408832000');
  expect(json('--input - --prove --explain', zeros(24))).not.toHaveProperty('optima');
});

test('--csv prints the flows alone, and text stays text', () => {
  expect(econOrder('--input - --prove --explain --csv', { input: RING }).stdout).toBe(
    "from,to,flow,flow the other way\n'=p,q,2.5,0.5\n",
  );
});

test('rounding that could hide a better order is never called a proof', () => {
  const input = 'from,to,weight\np,q,3\nq,r,4\nr,p,9\np,s,2e21\n';
  const result = json('--input - --prove --explain', input);
  expect(result).toMatchObject({ optimal: false, rounding: 16, lowerBound: -16, offDiagonal: 2e21 });
  expect(result).not.toHaveProperty('optima');
  const { stdout } = econOrder('--input - --prove', { input });
  expect(stdout).toMatch(/Not proved: the numbers had to be rounded[^]*by up to 16\./);
  expect(stdout).not.toContain('optimal');
});
