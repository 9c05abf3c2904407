import type { Economy } from '../core/economy';
import { InputError } from '../core/inputError';
import { econSource } from '../datasets/econSource';
import { readEconDat } from '../formats/matrices/econDat';

/** The text of econ.dat, unchanged, where the build found it (see tooling/library.config.ts). */
declare const ECON_DAT: string | null;

export function bundledEconomy(): Economy {
  const text = ECON_DAT;
  if (text) return readEconDat(text);
  throw new InputError(
    `The package was built without the 1985 table, econ.dat. Pass the text of ${econSource.url} to readTable, or use the example "model".`,
  );
}
