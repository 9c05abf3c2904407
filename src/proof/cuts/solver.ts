import type { Highs } from 'highs';

/** The HiGHS linear programming solver, ready to use. One instance serves any number of proofs. */
export type Solver = Highs;

/**
 * Fetches and compiles HiGHS. `wasm` is the URL of highs.wasm, or under Node its path or `file:` URL.
 * Without it, HiGHS looks beside its own script.
 */
export async function loadSolver(wasm?: string): Promise<Solver> {
  const { default: loadHighs } = await import('highs');
  return loadHighs(wasm === undefined ? {} : { locateFile: () => wasm });
}
