import { expect, test } from 'vitest';
import { localMinimum } from '../core/descent';
import { pairwiseBound } from '../core/matrix';
import { startOf } from '../core/order';
import { readEconDat } from '../formats/matrices/econDat';
import { describeShared } from '../testing/describeShared';
import { sha256, sharedText } from '../testing/sharedData';
import { economyTable } from './sectors';

describeShared('the 1985 economy', () => {
  const economy = readEconDat(sharedText('econ.dat'));

  test('has the published number of flows', () => {
    expect(economyTable(economy, 0, 0).matrix.flows.filter(Boolean)).toHaveLength(4602);
  });

  test("gives the original's results for every n and each pair of seeds", () => {
    const lines = ['n\ts\tt\tpairwise_bound\tcautious_score\tcautious_steps\tgreedy_score\tgreedy_steps\n'];
    for (const [s, t] of [
      [0, 0],
      [1, 2],
      [314159, -1],
    ])
      for (let n = 1; n <= 79; n++) {
        const { matrix } = economyTable(economy, n, s);
        const ends = ['cautious', 'greedy'].map((method) => localMinimum(matrix, startOf(n, t, 1), method));
        lines.push(
          `${[n, s, t, pairwiseBound(matrix), ...ends.flatMap(({ score, steps }) => [score, steps])].join('\t')}\n`,
        );
      }
    // That of the same table, made from the output of Knuth's own program.
    expect(sha256(lines.join(''))).toBe('08c17c91d4071dc6c292b2eee9a8bd58d713d045f7202054fab2435736ecd04b');
  });
});
