// Budgets are counted work and not time, so that every machine finds the same order. Links depend on them.

/** The work of a limited proof: some 20 seconds, and several times what the hardest real table has needed. */
export const PROOF_MEMS = 2e9;

/** The work of a search that runs beside a proof, for as long as a user may care to wait. */
export const longSearchMems = (n: number): number => Math.min(2e10, 4000 * n ** 3);

/** The work of a search that comes before a proof: a second or two at most. */
export const shortSearchMems = (n: number): number => Math.min(2e9, 3e4 * n * n);
