// Budgets are counted work and not time, so that every machine finds the same order. Links depend on them.

/** The work of a limited proof: some 20 seconds, and several times what the hardest real table has needed. */
export const PROOF_MEMS = 2e9;

/** The work of a search that runs beside a proof, for as long as a user may care to wait. */
export const longSearchMems = (n: number): number => Math.min(2e10, 4000 * n ** 3);

/** The most that a search may take before a proof: a second or two. */
export const SEARCH_MEMS = 2e9;

/**
 * What a large sparse graph's proof gets before any search: a few times what circuits of 1,600 gates need. It makes
 * no descent, as each goes through all the empty cells, and its many small components are not worth a linear program.
 */
export const SPARSE = { mems: 3e8, searchMems: 0, cutsPerArc: 8, subsetsUpTo: 14 };

/** For a figure in the background. Up to 17 items the subsets are done sooner than the solver's 3 MB could load. */
export const QUICK = {
  searchMems: (n: number): number => Math.min(SEARCH_MEMS, 3e4 * n * n),
  proofMems: 1e9,
  subsetsUpTo: 17,
};
