import { InputError } from '../../core/inputError';
import type { Matrix } from '../../core/matrix';
import { subjects, type Rounding, type SectorFacts, type Subject, type Table } from '../../core/table';
import { MAX_DECIMALS, MIN_DECIMALS } from '../draft/exactMatrix';
import { checkItems, checkSize } from '../limits';

const FORMAT = 'econ-order';
export const LATEST_VERSION = 2;

export interface Saved {
  readonly table: Table;
  /** The page's state, as a query string. */
  readonly link?: string;
}

/** Plain JSON data, for a file or for the browser's storage. */
export interface SavedTable {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly table: Omit<Table, 'matrix'> & { readonly flows: readonly number[] };
  readonly link?: string;
}

function addsExactly({ n, flows }: Matrix, withDiagonal: boolean): boolean {
  const counts = (cell: number): boolean => withDiagonal || cell % (n + 1) > 0;
  return flows.reduce((sum, flow, cell) => (counts(cell) ? sum + Math.abs(flow) : sum), 0) < 2 ** 53;
}

/** The oldest version that holds all of a table, so that an older copy of the page opens whatever it can. */
export const versionOf = ({ rounding, decimals, matrix }: Table): number =>
  !rounding && decimals >= 0 && addsExactly(matrix, true) ? 1 : 2;

export function toSavedTable(whole: Table, link?: string): SavedTable {
  const { title, subject, labels, decimals, rounding, matrix, sectors } = whole;
  const table = { title, subject, labels, decimals, rounding, flows: Array.from(matrix.flows), sectors };
  return { format: FORMAT, version: versionOf(whole), table, link };
}

export const savedTableText = (table: Table, link?: string): string =>
  JSON.stringify(toSavedTable(table, link));

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const isText = (value: unknown): value is string => typeof value === 'string';
const isInteger = (value: unknown): value is number => Number.isInteger(value);
const isSubject = (value: unknown): value is Subject => subjects.some((subject) => subject === value);

function isListOf<T>(value: unknown, isEntry: (entry: unknown) => entry is T, length?: number): value is T[] {
  if (!Array.isArray(value) || value.length !== (length ?? value.length)) return false;
  return value.findIndex((entry) => !isEntry(entry)) < 0;
}

const isFacts = (value: unknown): value is SectorFacts =>
  isRecord(value) && isListOf(value.branch, isText) && Number.isFinite(value.endUse);

const isRounding = (value: unknown): value is Rounding =>
  isRecord(value) &&
  Number.isFinite(value.error) &&
  Number(value.error) > 0 &&
  typeof value.zeroIsExact === 'boolean';

function refuse(cause: string): never {
  throw new InputError(`The saved table is damaged: ${cause}. Save or share it again from the original.`);
}

function tableOf(saved: Record<string, unknown>): Table {
  const { title, subject, labels, decimals, rounding, flows, sectors } = saved;
  if (!isText(title)) refuse('"title" is not text');
  if (!isSubject(subject)) refuse(`"subject" is not one of ${subjects.join(', ')}`);
  if (!isListOf(labels, isText)) refuse('"labels" is not a list of texts');
  const n = labels.length;
  checkItems(n);
  if (!isInteger(decimals) || decimals < MIN_DECIMALS || decimals > MAX_DECIMALS)
    refuse(`"decimals" is not a whole number from ${MIN_DECIMALS} to ${MAX_DECIMALS}`);
  if (!isListOf(flows, isInteger, n * n)) refuse(`"flows" is not a list of ${n * n} whole numbers`);
  const matrix = { n, flows: Float64Array.from(flows) };
  if (!addsExactly(matrix, false)) refuse('"flows" are too large to add exactly');
  if (rounding !== undefined && !isRounding(rounding))
    refuse('"rounding" lacks an "error" above 0, or "zeroIsExact"');
  const kept = rounding && { rounding: { error: rounding.error, zeroIsExact: rounding.zeroIsExact } };
  const table = { title, subject, labels, decimals, matrix, ...kept };
  if (sectors === undefined) return table;
  if (!isListOf(sectors, isFacts, n)) refuse('"sectors" does not describe every item');
  return { ...table, sectors: sectors.map(({ branch, endUse }) => ({ branch, endUse })) };
}

/** Checks data of unknown origin, such as what the browser's storage holds. */
export function fromSavedTable(data: unknown): Saved {
  if (!isRecord(data) || data.format !== FORMAT)
    throw new InputError('This JSON is not a table saved by Econ Order. Save the data as CSV instead.');
  const { version, table, link } = data;
  if (isInteger(version) && version > LATEST_VERSION)
    throw new InputError(
      'This table was saved by a newer Econ Order. Reload the page, or update the program.',
    );
  if (!isInteger(version) || version < 1) refuse(`"version" is not from 1 to ${LATEST_VERSION}`);
  if (!isRecord(table)) refuse('"table" is missing');
  if (link === undefined) return { table: tableOf(table) };
  if (!isText(link)) refuse('"link" is not text');
  return { table: tableOf(table), link };
}

export function readSavedTable(text: string): Saved {
  checkSize(text.length, 'The saved table');
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    refuse('it is not valid JSON');
  }
  return fromSavedTable(data);
}
