import { InputError } from '../core/inputError';
import { layouts, type OptionName, type ReadOptions } from '../formats/reading';

export interface InputOption {
  readonly type: 'string' | 'boolean';
  readonly multiple?: boolean;
  /** The placeholder that the help shows. */
  readonly value?: string;
  readonly help: string;
}

export type OptionValues = Record<string, string | boolean | string[] | undefined>;

export const inputOptions: Record<string, InputOption> = {
  sheet: { type: 'string', value: 'NAME', help: "the workbook's sheet, by name or number" },
  layout: { type: 'string', value: 'KIND', help: 'read the sheet as matrix, edges, matches or ballots' },
  block: { type: 'string', value: 'RANGE', help: "the matrix's numbers, such as C12:N23" },
  labels: { type: 'string', value: 'COLUMN', help: "the column that names the matrix's items" },
  from: {
    type: 'string',
    value: 'COLUMN',
    help: 'the column of sources or first teams: header, letter or number',
  },
  to: { type: 'string', value: 'COLUMN', help: 'the column of targets or second teams' },
  weight: { type: 'string', value: 'COLUMN', help: 'the column of weights, or of voters for each ballot' },
  unweighted: { type: 'boolean', help: 'count every edge as 1' },
  score: {
    type: 'string',
    multiple: true,
    value: 'COLUMN',
    help: 'the column of scores; give it twice for two columns',
  },
  ranks: { type: 'string', value: 'COLUMNS', help: 'ballots with a column for each candidate, such as D:G' },
  ratings: { type: 'string', value: 'COLUMNS', help: 'the same with scores, of which the highest is best' },
  choices: { type: 'string', value: 'COLUMNS', help: 'ballots with a column for each place, best first' },
  count: { type: 'string', value: 'WHAT', help: 'what matches count: goals (the default) or wins' },
  header: { type: 'string', value: 'yes|no', help: "whether a list's first row names its columns" },
  where: {
    type: 'string',
    multiple: true,
    value: 'COLUMN=VALUE',
    help: 'read only these rows, such as one year',
  },
  'keep-all': { type: 'boolean', help: 'keep the one-sided items of a block or long table' },
  unranked: {
    type: 'string',
    value: 'HOW',
    help: 'items missing from a ballot: ignored (the default) or last',
  },
  transpose: { type: 'boolean', help: 'swap rows and columns' },
  drop: {
    type: 'string',
    multiple: true,
    value: 'LABEL',
    help: 'leave out an item; #3 is the third; may be repeated',
  },
  decimal: { type: 'string', value: 'MARK', help: 'the decimal mark: point or comma' },
  delimiter: { type: 'string', value: 'CHAR', help: 'what separates cells: a character, tab or space' },
  encoding: { type: 'string', value: 'NAME', help: 'the text encoding, such as windows-1250 or shift_jis' },
};

function conditionOf(text: string): { column: string; value: string } {
  const [, column, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!column) throw new InputError(`--where takes COLUMN=VALUE, such as year=2020, not "${text}".`);
  return { column, value };
}

const FLAGS: Partial<Record<OptionName, string>> = {
  scores: 'score',
  weighted: 'unweighted',
  keepAll: 'keep-all',
  decimalMark: 'decimal',
};

export const flagOf = (option: OptionName): string => `--${FLAGS[option] ?? option}`;

/** The arguments that ask for a reading. */
export function argumentsFor(options: ReadOptions): string[] {
  const { where, header, weighted, decimalMark, delimiter } = options;
  const values = {
    ...options,
    where: where?.map(({ column, value }) => `${column}=${value}`),
    header: header === undefined ? undefined : header ? 'yes' : 'no',
    weighted: weighted === false,
    decimalMark: decimalMark && (decimalMark === '.' ? 'point' : 'comma'),
    delimiter: delimiter?.replace('\t', 'tab'),
  };
  return Object.entries(values).flatMap(([option, given]) =>
    [given].flat().flatMap((value) => {
      const flag = flagOf(option as OptionName);
      if (typeof value !== 'string') return value ? [flag] : [];
      // A value that begins with a dash would pass for another flag.
      return value.startsWith('-') ? [`${flag}=${value}`] : [flag, value];
    }),
  );
}

export function readOptionsOf(values: OptionValues): ReadOptions {
  const all = (name: string): string[] | undefined =>
    values[name] === undefined ? undefined : [values[name]].flat().map(String);
  const text = (name: string): string | undefined => all(name)?.at(-1);
  function choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const chosen = choices.find((candidate) => candidate === text(name));
    if (chosen || values[name] === undefined) return chosen;
    throw new InputError(`--${name} takes ${choices.join(' or ')}, not "${text(name)}".`);
  }
  const decimal = choice('decimal', ['point', 'comma', '.', ',']);
  const header = choice('header', ['yes', 'no']);
  return {
    sheet: text('sheet'),
    layout: choice('layout', layouts),
    block: text('block'),
    labels: text('labels'),
    from: text('from'),
    to: text('to'),
    weight: text('weight'),
    weighted: values.unweighted ? false : undefined,
    scores: values.score ? [...new Set(all('score'))] : undefined,
    ranks: text('ranks'),
    ratings: text('ratings'),
    choices: text('choices'),
    count: choice('count', ['goals', 'wins']),
    header: header && header === 'yes',
    where: all('where')?.map(conditionOf),
    keepAll: values['keep-all'] ? true : undefined,
    unranked: choice('unranked', ['ignored', 'last']),
    transpose: values.transpose === true,
    drop: all('drop'),
    decimalMark: decimal && (decimal === 'point' || decimal === '.' ? '.' : ','),
    delimiter: text('delimiter')
      ?.replace(/^(tab|\\t)$/, '\t')
      .replace(/^space$/, ' '),
    encoding: text('encoding'),
  };
}
