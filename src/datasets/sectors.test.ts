import { expect, test } from 'vitest';
import { localMinimum } from '../core/descent';
import { pairwiseBound } from '../core/matrix';
import { startOf } from '../core/order';
import { readEconDat } from '../formats/matrices/econDat';
import { describeWith } from '../testing/describeShared';
import { sharedRows, sharedText } from '../testing/sharedData';
import { economyTable } from './sectors';

describeWith('econ-results.tsv')('the 1985 economy', () => {
  const economy = readEconDat(sharedText('econ.dat'));

  test('has the published number of flows', () => {
    expect(economyTable(economy, 0, 0).matrix.flows.filter(Boolean)).toHaveLength(4602);
  });

  test("gives the original's results for every n and each pair of seeds", () => {
    const rows = sharedRows('econ-results.tsv');
    expect(rows).toHaveLength(3 * 79);
    for (const row of rows) {
      const { matrix } = economyTable(economy, Number(row.n), Number(row.s));
      const start = startOf(matrix.n, Number(row.t), 1);
      const cautious = localMinimum(matrix, start, 'cautious');
      const greedy = localMinimum(matrix, start, 'greedy');
      expect({
        ...row,
        pairwise_bound: `${pairwiseBound(matrix)}`,
        cautious_score: `${cautious.score}`,
        cautious_steps: `${cautious.steps}`,
        greedy_score: `${greedy.score}`,
        greedy_steps: `${greedy.steps}`,
      }).toEqual(row);
    }
  });
});
