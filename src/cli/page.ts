import { existsSync } from 'node:fs';
import { readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '../core/inputError';
import type { Table } from '../core/table';
import { exampleOf, examples } from '../datasets/examples';
import { fromFragment } from '../formats/stored/fragment';
import { KIT, pageFile, rulePart, tablePart, type Opening } from '../formats/stored/pageFile';
import { fromRuleFragment } from '../formats/stored/ruleFragment';

export interface PageOptions {
  readonly out: string;
  /** A query, or a whole link with its fragment. */
  readonly link?: string;
  /** An example's id. */
  readonly data?: string;
  /** The path of a rule. */
  readonly rule?: string;
  readonly table?: Table;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

const refuse =
  (action: string) =>
  (error: NodeJS.ErrnoException): never => {
    throw new InputError(`Cannot ${action}: ${CAUSES[error.code ?? ''] ?? messageOf(error)}.`);
  };

/** The file is for other people, so what is known to be wrong with it is said now. */
async function openingOf(
  { link = '', data, rule: rulePath, table: given }: PageOptions,
  hasEconDat: boolean,
): Promise<Omit<Opening, 'version'>> {
  const [address, fragment = ''] = link.trim().split('#');
  const query = new URLSearchParams(address.replace(/^(\w+:\/\/[^?]*|[^?=]*(?=\?))/, ''));
  const part = (name: RegExp): string | undefined => fragment.split('&').find((one) => name.test(one));

  const id = data ?? query.get('data') ?? '';
  const example = exampleOf(id);
  if (given && example) throw new InputError(`Give --input or data=${id}, not both.`);
  const table = given ? tablePart(given) : example ? undefined : part(/^table\d/);
  if (table && !given) fromFragment(table);
  if (!table && id.startsWith('own-'))
    throw new InputError('The link names a matrix that it does not carry. Give its file with --input.');
  if (!table && id && !example)
    throw new InputError(
      `There is no example "${id}". Choose one of ${examples.map((one) => one.id).join(', ')}.`,
    );
  if (id === 'econ' && !hasEconDat)
    throw new InputError('The page was built without econ.dat. Set ECON_DAT, and run "npm run build".');

  const rule = rulePath
    ? rulePart(await readFile(rulePath, 'utf8').catch(refuse(`read ${rulePath}`)))
    : part(/^rule\d/);
  if (rule) fromRuleFragment(rule);
  if (rulePath && !['method', 'pair', 'rule'].some((name) => query.has(name))) query.set('method', 'own');
  // The page tells its own addresses from typed ones by their naming the data (see state/app/opening.ts).
  if (!table && (id || query.size > 0)) query.set('data', id || (hasEconDat ? 'econ' : 'model'));
  return { query: query.toString(), table, rule };
}

/** Packs the site in a folder into one HTML file. Returns a line that says so. */
export async function writePage(folder: string, options: PageOptions): Promise<string> {
  const { out } = options;
  if (!existsSync(join(folder, KIT)))
    throw new InputError(`The page is not built: ${folder} has no ${KIT}. Run "npm run build".`);
  const opening = await openingOf(options, existsSync(join(folder, 'econ.dat')));
  const html = await pageFile((path) => readFile(join(folder, path)), opening);
  await writeFile(out, html).catch(refuse(`write ${out}`));
  return `Wrote ${out} (${((await stat(out)).size / 1e6).toFixed(1)} MB). It opens by a double click, with no network.\n`;
}
