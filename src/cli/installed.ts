// What the command line and the library find on disk. The build puts every script in bin/ or a folder of it.
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Economy } from '../core/economy';
import { InputError } from '../core/inputError';
import { econSource } from '../datasets/econSource';
import { loadSolver, type Solver } from '../proof/cuts/solver';

const here = dirname(fileURLToPath(import.meta.url));
export const bin = here.replace(/[\\/]assets$/, '');
/** The package's folder. */
export const root = dirname(bin);

export const installedSolver = (): Promise<Solver> => loadSolver(join(bin, 'highs.wasm'));

/** `otherwise` says how the caller can ask for the model economy. */
export async function installedEconomy(warn: (line: string) => void, otherwise: string): Promise<Economy> {
  const { findEconDat } = await import('./findEconDat');
  const found = await findEconDat({ root, warn });
  if (found) return found.economy;
  throw new InputError(`The 1985 table, econ.dat, is not available. To get it, download
  ${econSource.url}
and set ECON_DAT to its path. Or use the synthetic model economy: ${otherwise}`);
}
