import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { offDiagonalTotal } from '../core/matrix';
import { economyTable } from '../datasets/sectors';
import { readEconDat } from '../formats/matrices/econDat';
import { readTable } from '../formats/read';
import { describeShared, describeWith } from '../testing/describeShared';
import { expectValidResult } from '../testing/oracles';
import { sharedPath, sharedRows, sharedText } from '../testing/sharedData';
import { proveToEnd } from './prove';
import { loadSolver } from './cuts/solver';

let loading;
// The limit is some times what the hardest table needs, so a proof that has become slow fails.
const options = { solver: () => (loading ??= loadSolver()), mems: 2e9 };

describeShared('the optimum of the economy', () => {
  test('456,295 for the 79 sectors', async () => {
    const { matrix } = economyTable(readEconDat(sharedText('econ.dat')), 79, 0);
    const last = await proveToEnd(matrix, options);
    expect(last).toMatchObject({ score: 456295, lowerBound: 456295, ending: 'closed' });
    expectValidResult(matrix, last);
  });
});

describeWith('lolib')('published optima', () => {
  const tables = sharedRows('lolib/best-known.tsv').filter(
    ({ set, instance }) => set === 'IO' || instance === 'sgb75.06',
  );
  test.each(tables)('$instance', async ({ set, instance, best_above_diagonal }) => {
    const { matrix } = (await readTable(readFileSync(sharedPath(`lolib/${set}/${instance}`)), instance))
      .table;
    const last = await proveToEnd(matrix, options);
    expect(last).toMatchObject({
      score: offDiagonalTotal(matrix) - Number(best_above_diagonal),
      ending: 'closed',
    });
    expectValidResult(matrix, last);
  });
});
