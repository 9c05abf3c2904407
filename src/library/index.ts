// The package's entry in a browser. Under Node it is cli/library.ts, which finds the solver and econ.dat on disk.
import { loadSolver } from '../proof/cuts/solver';
import { solveWith } from './solve';
import { exampleWith } from './tables';

export { readTable, table } from './tables';
export { score, steps } from './steps';
export const example = /* @__PURE__ */ exampleWith(async () =>
  (await import('./bundledEconomy')).bundledEconomy(),
);
export const solve = /* @__PURE__ */ solveWith(loadSolver);
