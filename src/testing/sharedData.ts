import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { econSource } from '../datasets/econSource.ts';

const folder = fileURLToPath(new URL('../../../shared/data/', import.meta.url));
const builtCopy = fileURLToPath(new URL('../../dist/econ.dat', import.meta.url));

export const sha256 = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex');

export const hasSharedData = existsSync(`${folder}econ.dat`);
/** Whether the build found the 1985 table, unchanged. It may have downloaded it. */
const hasBuiltCopy = existsSync(builtCopy) && sha256(readFileSync(builtCopy)) === econSource.sha256;
export const hasEconDat = hasSharedData || hasBuiltCopy;
export const NO_SHARED_DATA = 'needs the reference data in ../shared/data';

if (!hasSharedData && process.env.REQUIRE_SHARED_DATA) throw new Error(`This run ${NO_SHARED_DATA}.`);

/** For econ.dat, the build's copy serves too. */
export const sharedPath = (name: string): string =>
  name === 'econ.dat' && !hasSharedData && hasBuiltCopy ? builtCopy : folder + name;
export const sharedText = (name: string): string => readFileSync(sharedPath(name), 'utf8');

/** The rows of a tab-separated file, keyed by its header. */
export function sharedRows(name: string): Record<string, string>[] {
  const [header, ...rows] = sharedText(name)
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((key, i) => [key, row[i] ?? ''])));
}
