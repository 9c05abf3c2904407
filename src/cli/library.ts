// The package's entry under Node. It shares the command line's scripts, solver and econ.dat.
import { solveWith } from '../library/solve';
import { exampleWith } from '../library/tables';
import { installedEconomy, installedSolver } from './installed';

export { readTable, table } from '../library/tables';
export { score, steps } from '../library/steps';
export const example = exampleWith(() =>
  installedEconomy((line) => process.emitWarning(line), "example('model')"),
);
export const solve = solveWith(installedSolver);
