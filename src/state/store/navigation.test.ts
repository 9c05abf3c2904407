import { beforeEach, expect, test } from 'vitest';
import { examples } from '../../datasets/examples';
import { chooseData, newStart, openQuery, queryTo, setParams } from './navigation';
import { resetStore, store } from './store';
import { startOrderOf } from './tables';

beforeEach(resetStore);

function opened(query) {
  openQuery(query);
  const { notices, params, cursor } = store.getState();
  return { notice: notices[0]?.text, address: queryTo({ params, step: cursor.step }) };
}

test.each([
  [
    'data=paley&n=9&step=2',
    /^n=9 .* not a size of “Paley tournament”, so n is 7\.$/,
    'data=paley&n=7&step=2',
  ],
  ['data=random&n=2001', /^n=2001 .* so n is 2000\.$/, 'data=random&n=2000'],
  ['data=model&n=60', /^n=60 .* so n is 48\.$/, 'data=model&n=48'],
  ['data=five&n=9', /^n=9 .* so n is 5\.$/, 'data=five'],
  ['data=paley&n=7&s=3', /^s=3 .* so it is ignored\.$/, 'data=paley&n=7'],
  // The 1985 table may yet be opened, and has this size.
  ['data=econ&n=60', /^n=60 .* so n is 48\.$/, 'data=econ&n=60'],
])('%s says what the matrix does not have', (query, notice, address) => {
  expect(opened(query)).toEqual({ notice: expect.stringMatching(notice), address });
});

test('a link that the page wrote for an example, or that asks for all items, has no notice', () => {
  for (const { id } of examples) {
    chooseData(id);
    const address = queryTo({ params: store.getState().params, step: 0 });
    expect(opened(address)).toEqual({ notice: undefined, address });
  }
  expect(opened('data=model&n=0').notice).toBeUndefined();
});

function startShown() {
  const { table, params } = store.getState();
  return [...startOrderOf(table, params)];
}

test('a start may be named, and then outlives a change of table but not a new start', () => {
  expect(opened('data=five&start=given')).toEqual({ notice: undefined, address: 'data=five&start=given' });
  expect(startShown()).toEqual([0, 1, 2, 3, 4]);
  setParams({ start: 'sorted' });
  chooseData('football');
  const { n, flows } = store.getState().table.matrix;
  const outflows = startShown().map((a) =>
    startShown().reduce((sum, b) => sum + flows[a * n + b] - flows[b * n + a], 0),
  );
  expect(outflows).toEqual(outflows.toSorted((a, b) => b - a));
  newStart();
  expect(store.getState().params.start).toEqual([]);
  expect(opened('data=five&start=best').notice).toMatch(/^start=best .* given, sorted, or whole numbers/);
});
