// The three ways to a table. A program sees real numbers, and the exact integers behind them stay here.
import type { Economy } from '../core/economy';
import { InputError } from '../core/inputError';
import { MAX_ITEMS, realOf, type Table } from '../core/table';
import { exactMatrix } from '../formats/draft/exactMatrix';
import { checkItems } from '../formats/limits';
import { layouts, type OptionName, type ReadOptions } from '../formats/reading';
import { checkOptions, either, flag, isList, listOf, oneOf, shown, text, whole, type Kind } from './checks';
import type * as Api from './econ-order';

const exactTables = new WeakMap<object, Table>();

function published(exact: Table): Api.Table {
  const { n, flows } = exact.matrix;
  const rowOf = (a: number): readonly number[] =>
    Object.freeze(Array.from(flows.subarray(a * n, (a + 1) * n), (flow) => realOf(exact, flow)));
  let rows: Api.Table['rows'] | undefined;
  const table = Object.freeze({
    n,
    labels: Object.freeze([...exact.labels]),
    get rows() {
      return (rows ??= Object.freeze(exact.labels.map((_, a) => rowOf(a))));
    },
  });
  exactTables.set(table, exact);
  return table;
}

export function exactTableOf(table: Api.Table): Table {
  const exact = exactTables.get(table);
  if (exact) return exact;
  throw new InputError(
    `A table must come from table(rows), readTable or example, but this is ${shown(table)}.`,
  );
}

export const table: typeof Api.table = (rows, options = {}) => {
  checkOptions('table', options, { labels: listOf(text) });
  if (!Array.isArray(rows)) throw new InputError(`A table needs an array of rows, not ${shown(rows)}.`);
  const n = rows.length;
  checkItems(n);
  for (const [a, row] of rows.entries()) {
    if (!isList(row)) throw new InputError(`rows[${a}] must be an array of numbers, not ${shown(row)}.`);
    if (row.length !== n)
      throw new InputError(
        `A table must be square, but it has ${n} rows, and the length of rows[${a}] is ${row.length}.`,
      );
    for (let b = 0; b < n; b++)
      if (!Number.isFinite(row[b]))
        throw new InputError(`rows[${a}][${b}] must be a finite number, not ${shown(row[b])}.`);
  }
  const labels = [...(options.labels ?? rows.map((_, a) => String(a + 1)))];
  if (labels.length !== n)
    throw new InputError(`There must be ${n} labels, one for each row, not ${labels.length}.`);
  // A float stands for its shortest numeral, so 0.1 is exactly a tenth, as it would be in a file.
  const { matrix, decimals, rounding } = exactMatrix(n, (add) => {
    for (let a = 0; a < n; a++)
      for (let b = 0; b < n; b++) if (rows[a][b] !== 0) add(a, b, String(rows[a][b]));
  });
  return published({ title: '', subject: 'plain', labels, matrix, decimals, rounding });
};

const name = either(text, whole);
const rowFilter: Kind = {
  must: '{ column, value }, with two strings',
  holds: (filter) => ['column', 'value'].every((field) => text.holds(Object(filter)[field])),
};
const readKinds: Record<keyof Api.ReadOptions | OptionName, Kind> = {
  sheet: name,
  layout: oneOf(layouts),
  block: text,
  labels: name,
  header: flag,
  from: name,
  to: name,
  weight: name,
  weighted: flag,
  scores: listOf(text),
  ranks: text,
  ratings: text,
  choices: text,
  count: oneOf(['goals', 'wins']),
  unranked: oneOf(['ignored', 'last']),
  where: listOf(rowFilter),
  keepAll: flag,
  transpose: flag,
  drop: listOf(name),
  decimalMark: oneOf(['.', ',']),
  delimiter: text,
  encoding: text,
};

const MOST_CHOICES = 6;

function bytesOf(content: unknown): Uint8Array {
  if (typeof content === 'string') return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  throw new InputError(`readTable needs a file's content, as a string or as bytes, not ${shown(content)}.`);
}

export const readTable: typeof Api.readTable = async (content, given = {}) => {
  checkOptions('readTable', given, readKinds);
  const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
  const options: ReadOptions = {
    ...Object.fromEntries(
      chosen.map(([option, value]) => [option, typeof value === 'number' ? String(value) : value]),
    ),
    // A string has been decoded already.
    ...(typeof content === 'string' && { encoding: 'utf-8' }),
  };
  const { tryReadTable } = await import('../formats/read');
  const reading = await tryReadTable(bytesOf(content), '', options);
  if ('error' in reading) {
    const { error, helps = [], choices = [] } = reading;
    const advice = choices
      .slice(0, MOST_CHOICES)
      .map((choice) => `To read ${choice.name}: ${JSON.stringify(choice.options)}`);
    if (helps.length > 0) advice.unshift(`Options that help: ${helps.join(', ')}`);
    throw new InputError([error, ...advice].join('\n'));
  }
  const { notices, guesses, leftOut, adjustable } = reading;
  const ignored = chosen
    .filter(([option]) => !adjustable.includes(option as OptionName))
    .map(([option]) => `The option "${option}" does not apply to this file, and was ignored.`);
  return { table: published(reading.table), notices: [...notices, ...ignored], guesses, leftOut };
};

/** An example by its id. Only 'econ' asks for the economy of 1985. */
export async function exampleTable(
  id: string,
  n: number,
  s: number,
  economy: () => Promise<Economy>,
): Promise<Table> {
  const { exampleOf, examples } = await import('../datasets/examples');
  const example = exampleOf(id);
  if (!example)
    throw new InputError(
      `There is no example ${shown(id)}. Choose one of ${examples.map((one) => one.id).join(', ')}.`,
    );
  if (n > MAX_ITEMS && example.sizes && example.seedChooses !== 'Grouping')
    throw new InputError(`n = ${n} is too large: a matrix has at most ${MAX_ITEMS} items.`);
  return example.build(n, s, id === 'econ' ? await economy() : undefined);
}

const size: Kind = {
  must: 'a whole number that is not negative',
  holds: (n) => whole.holds(n) && Number(n) >= 0,
};

export const exampleWith =
  (economy: () => Promise<Economy>): typeof Api.example =>
  async (id, options = {}) => {
    checkOptions('example', options, { n: size, s: whole });
    // Each example takes 0 for its usual size.
    return published(await exampleTable(id, options.n ?? 0, options.s ?? 0, economy));
  };
