import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Economy } from '../core/economy.ts';
import { messageOf } from '../core/inputError.ts';
import {
  ALTERED_TABLE,
  downloadEconDat,
  econSource,
  isAltered,
  type Source,
} from '../datasets/econSource.ts';
import { readEconDat } from '../formats/matrices/econDat.ts';
import { routeTo } from './proxy.ts';

export interface FoundTable {
  /** The file, unchanged. */
  readonly bytes: Uint8Array;
  readonly economy: Economy;
}

export interface FindOptions {
  /** The folder that holds package.json. */
  readonly root: string;
  /** Told why each copy that was passed over would not do. */
  readonly warn: (message: string) => void;
  readonly env?: NodeJS.ProcessEnv;
  readonly systemCopy?: string;
  readonly source?: Source;
}

const parsed = (bytes: Uint8Array): FoundTable => ({
  bytes,
  economy: readEconDat(new TextDecoder().decode(bytes)),
});

/** Written under another name first, so that a second process never reads half a file. */
async function keep(path: string, bytes: Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(`${path}.${process.pid}`, bytes);
  await rename(`${path}.${process.pid}`, path);
}

/** Finds the 1985 table on this machine, or else downloads it. The build and the command line both use this. */
export async function findEconDat(options: FindOptions): Promise<FoundTable | undefined> {
  const {
    root,
    warn,
    env = process.env,
    systemCopy = '/usr/share/sgb/econ.dat',
    source = econSource,
  } = options;
  const cache = join(root, '.cache/econ.dat');
  const usualPlaces = [join(root, 'dist/econ.dat'), cache, join(root, '../shared/data/econ.dat'), systemCopy];

  for (const path of env.ECON_DAT ? [env.ECON_DAT] : usualPlaces) {
    try {
      const found = parsed(await readFile(path));
      if (!(await isAltered(new TextDecoder().decode(found.bytes), source))) return found;
      warn(`${path}: ${ALTERED_TABLE}`);
      // An altered table is used only when it is asked for by name, so it cannot linger in a build.
      if (env.ECON_DAT) return found;
    } catch (error) {
      const absent = (error as NodeJS.ErrnoException).code === 'ENOENT';
      if (!absent) warn(`${path}: ${messageOf(error)}`);
      else if (env.ECON_DAT) warn(`ECON_DAT names ${path}, but there is no such file.`);
    }
  }
  if (env.ECON_DAT || env.ECON_ORDER_OFFLINE === '1') return undefined;

  try {
    const text = await downloadEconDat(source, await routeTo(source.url, env));
    const found = parsed(new TextEncoder().encode(text));
    await keep(cache, found.bytes).catch(() => warn(`Could not keep the download in ${cache}.`));
    return found;
  } catch (error) {
    warn(messageOf(error));
    return undefined;
  }
}
