import { expect, test } from 'vitest';
import { localMinimum } from '../core/descent';
import { startOf } from '../core/order';
import { read } from '../testing/readText';

async function ordered(text) {
  const { labels, matrix } = (await read(text)).table;
  const { order, score } = localMinimum(matrix, startOf(matrix.n, 0, 1), 'cautious');
  return { names: Array.from(order, (item) => labels[item]), score };
}

test('one arc of a cycle runs backward', async () => {
  const { names, score } = await ordered('a b\nb c\nc d\nd b\ne c');
  const backward = ['ab', 'bc', 'cd', 'db', 'ec'].filter(([a, b]) => names.indexOf(a) > names.indexOf(b));
  expect([names.length, score, backward.join()]).toEqual([5, 1, expect.stringMatching(/^(bc|cd|db)$/)]);
});

test.each([
  ['a graph in pieces', 'p pieces 7 3\na 1 2 1\na 2 3 1\na 5 4 1\n', 7, 0],
  ['Condorcet’s paradox', 'A>B>C\nB>C>A\nC>A>B', 3, 4],
])('%s keeps all its items', async (_, text, n, score) => {
  expect(await ordered(text)).toMatchObject({ names: { length: n }, score });
});

test('ids beyond 2⁵³ stay apart', async () => {
  const names = ['123456789012345678901234', '123456789012345678901235'];
  expect(await ordered(`${names},3`)).toEqual({ names, score: 0 });
});
