import { expect, test } from 'vitest';
import { exampleOf } from '../datasets/examples';
import { loadSolver } from '../proof/cuts/solver';
import { proofRounds } from './rounds';

const loading = loadSolver();

async function roundsOf(table) {
  const rounds = [];
  for await (const round of proofRounds(table, { solver: () => loading })) rounds.push(round);
  return rounds;
}

// Links name rounds, so these are the bounds, scores and mems of release 0.1.0.
test.each([
  ['football', 0, '332-393 333-362 333-362 354-362 361-362 362-362', 492072],
  ['random', 16, '3858-5251 3859-4545 3859-4545 4419-4545 4518-4545 4538-4545 4544-4545 4545-4545', 619764],
])('the rounds of %s stay as they were', async (id, n, brackets, mems) => {
  const rounds = await roundsOf(exampleOf(id).build(n, 0));
  expect(rounds.map(({ lowerBound, score }) => `${lowerBound}-${score}`).join(' ')).toBe(brackets);
  expect(rounds.at(-1)).toMatchObject({ mems, optimal: true, ending: 'optimal' });
});

test('a gap that closes on rounded numbers is not called optimal', async () => {
  const table = { ...exampleOf('fence').build(0, 0), rounding: { error: 0.5, zeroIsExact: false } };
  const last = (await roundsOf(table)).at(-1);
  expect(last).toMatchObject({ score: 2, lowerBound: 2, optimal: false, doubt: 0.5, ending: 'rounding' });
});
