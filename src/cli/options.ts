import { InputError } from '../core/inputError';
import type { Matrix } from '../core/matrix';
import { originsOf, type Origin } from '../core/methods/running';
import { examples } from '../datasets/examples';
import { namedStart, startNames, type StartName } from '../library/steps';
import { isMethodId, isSearch, methodIds, type MethodId } from '../search/methods';
import { inputOptions, type InputOption, type OptionValues } from './inputOptions';
import { KNUTH_USAGE, readKnuthOptions, seedNumber, UsageError, type KnuthOptions } from './knuthOptions';

const generalOptions: Record<string, InputOption> = {
  data: {
    type: 'string',
    value: 'ID',
    help: `a built-in example: ${examples.map(({ id }) => id).join(', ')}`,
  },
  input: { type: 'string', value: 'FILE', help: "order this file's matrix; - is standard input" },
  method: { type: 'string', value: 'NAME', help: methodIds.join(', ') },
  rule: {
    type: 'string',
    value: 'FILE',
    help: 'descend by the rule in this JavaScript module, run with your rights',
  },
  start: { type: 'string', value: 'ORDER', help: 'where a descent starts: given, or sorted by net outflow' },
  seconds: { type: 'string', value: 'S', help: 'the budget of a search or a proof, in seconds' },
  mems: {
    type: 'string',
    value: 'N',
    help: 'the budget in memory accesses, such as 1e9; the result is reproducible',
  },
  width: { type: 'string', value: 'W', help: 'how many partial orders stratified greed keeps' },
  prove: { type: 'boolean', help: 'find an optimal order and prove it' },
  top: {
    type: 'string',
    multiple: true,
    value: 'LABEL',
    help: 'with --prove: this item must be first; #3 is the third item',
  },
  bottom: { type: 'string', multiple: true, value: 'LABEL', help: 'with --prove: this item must be last' },
  before: {
    type: 'string',
    multiple: true,
    value: "'A > B'",
    help: 'with --prove: A must precede B; may be a chain, and may be repeated',
  },
  explain: { type: 'boolean', help: 'also report the backward flows, and with --prove how many orders tie' },
  csv: { type: 'boolean', help: 'with --explain: print the backward flows as CSV and nothing else' },
  json: { type: 'boolean', help: 'print one JSON object and nothing else' },
  port: { type: 'string', value: 'N', help: 'the port for serve (default 4173; 0 takes any free one)' },
  host: {
    type: 'string',
    value: 'ADDRESS',
    help: 'the address for serve (default 127.0.0.1; 0.0.0.0 serves the whole network)',
  },
  out: { type: 'string', value: 'FILE', help: 'the HTML file that page writes' },
  link: { type: 'string', value: 'QUERY', help: 'the state that it opens on, as in a link: view=solve&n=12' },
  help: { type: 'boolean', help: 'print this text' },
  version: { type: 'boolean', help: 'print the version' },
};

const longOptions = new Map(Object.entries({ ...generalOptions, ...inputOptions }));

const commands = ['serve', 'page'] as const;
type Command = (typeof commands)[number];
const pageOptions = ['out', 'link', 'input', 'data', 'rule', 'help', 'version', ...Object.keys(inputOptions)];

export interface Options extends KnuthOptions {
  readonly command?: Command;
  readonly method: MethodId;
  readonly start?: StartName;
  readonly named: { readonly top?: string; readonly bottom?: string; readonly before?: string[] };
  /** What was given with --prove, but has no effect on it. */
  readonly ignored: readonly string[];
  readonly seconds?: number;
  readonly mems?: number;
  readonly width?: number;
  readonly port?: number;
  /** Every long option as it was given. */
  readonly values: OptionValues;
}

/** Knuth's options are glued to their numbers and read backward, which no parser of options allows for. */
function sortWords(words: readonly string[]): { values: OptionValues; others: string[] } {
  const values: OptionValues = {};
  const others: string[] = [];
  for (let i = 0; i < words.length; i++) {
    const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(words[i]) ?? [];
    const option = longOptions.get(name);
    if (!option) others.push(words[i]);
    else if (option.type === 'boolean') {
      if (attached !== undefined) throw new InputError(`--${name} takes no value.`);
      values[name] = true;
    } else {
      const value: string | undefined = attached ?? words[++i];
      if (value === undefined || (attached === undefined && value.startsWith('--')))
        throw new InputError(`--${name} needs a value: --${name} ${option.value}.`);
      values[name] = option.multiple ? [...((values[name] as string[]) ?? []), value] : value;
    }
  }
  return { values, others };
}

export function readOptions(words: readonly string[]): Options {
  const { values, others } = sortWords(words);
  const command = commands.find((word) => others.includes(word));
  const knuthWords = others.filter((word) => word !== command);
  const knuth = readKnuthOptions(knuthWords);
  function number(name: string, must: string, valid: (value: number) => boolean): number | undefined {
    if (values[name] === undefined) return undefined;
    const value = String(values[name]).trim() === '' ? NaN : Number(values[name]);
    if (Number.isFinite(value) && valid(value)) return value;
    throw new InputError(`--${name} takes ${must}, not "${values[name]}".`);
  }

  const method = String(values.method ?? (knuth.greedy ? 'greedy' : 'cautious'));
  if (!isMethodId(method))
    throw new InputError(`There is no method "${method}". Choose one of ${methodIds.join(', ')}.`);
  if (values.input !== undefined && values.data !== undefined)
    throw new InputError('Give --input or --data, not both.');
  if (values.json && values.csv) throw new InputError('Give --json or --csv, not both.');
  if (values.rule !== undefined) {
    const rival = knuth.greedy
      ? '-g'
      : ['method', 'prove', 'seconds', 'mems'].find((name) => name in values)?.replace(/^/, '--');
    if (rival)
      throw new InputError(`Give --rule or ${rival}, not both: a rule makes one run for each repetition.`);
  }
  const needs = (names: string[], present: boolean, what: string): void => {
    const stray = names.find((name) => values[name] !== undefined);
    if (stray && !present) throw new InputError(`--${stray} applies only with ${what}.`);
  };
  needs(Object.keys(inputOptions), values.input !== undefined, '--input FILE');
  needs(['width'], method === 'stratified', '--method stratified');
  needs(['top', 'bottom', 'before'], values.prove === true, '--prove');
  const descends = !isSearch(method) && !['prove', 'seconds', 'mems'].some((name) => name in values);
  needs(['start'], descends, 'a descent or a rule, and not with a search, a budget or --prove');
  const start = startNames.find((name) => name === values.start);
  if ('start' in values && !start)
    throw new InputError(`--start takes ${startNames.join(' or ')}, not "${values.start}".`);
  const [top, bottom] = ['top', 'bottom'].map((end) => {
    const [label, other] = new Set(values[end] as string[] | undefined);
    if (other === undefined) return label;
    throw new InputError(`--${end} names one item, but is given for both "${label}" and "${other}".`);
  });
  needs(['csv'], values.explain === true, '--explain');
  needs(['port', 'host'], command === 'serve', 'serve');
  needs(['out', 'link'], command === 'page', 'page');
  if (command === 'page') {
    const stray = Object.keys(values).find((name) => !pageOptions.includes(name));
    const word = stray ? `--${stray}` : knuthWords[0];
    if (word) throw new InputError(`${word} does not apply to page. Put it in --link.`);
    if (!values.out && !values.help) throw new InputError('page needs --out FILE.');
  }
  return {
    ...knuth,
    command,
    method,
    start,
    named: { top, bottom, before: values.before as string[] | undefined },
    ignored: [
      ...['method', 'width'].filter((name) => name in values).map((name) => `--${name}`),
      ...knuthWords.filter((word) => /^-[gr]/.test(word)),
    ],
    values,
    seconds: number('seconds', 'a number above 0', (value) => value > 0),
    mems: number('mems', 'a number above 0', (value) => value > 0),
    width: number(
      'width',
      'a whole number from 1 to 100000',
      (value) => Number.isInteger(value) && value >= 1 && value <= 1e5,
    ),
    port: number(
      'port',
      'a whole number from 0 to 65535',
      (value) => Number.isInteger(value) && value >= 0 && value < 65_536,
    ),
  };
}

/** Where each repetition begins: at Knuth's random orders, unless --start names another. */
export function* originsFor(matrix: Matrix, { r, t, start }: Options): Generator<Origin, void> {
  const order = start && namedStart(matrix, start);
  for (const origin of originsOf(matrix, seedNumber(t), r))
    yield order ? { ...origin, start: order } : origin;
}

export function usageText(error: UsageError): string {
  return `${KNUTH_USAGE}\necon-order: "${error.message}" is not an option. econ-order --help lists them all.\n`;
}

const listed = (options: Record<string, InputOption>): string =>
  Object.entries(options)
    .map(([name, { value = '', help }]) => `  ${`--${name} ${value}`.padEnd(22)}${help}\n`)
    .join('');

export const helpText = `${KNUTH_USAGE} [--options]
       econ-order serve [--port N] [--host ADDRESS]
       econ-order page --out FILE [--input FILE] [--link QUERY]

Orders the rows and columns of a matrix so that little lies below its diagonal.
By default that is the U.S. economy of 1985, as in Knuth's ECON_ORDER.
"serve" serves the interactive page, and "page" writes it as one HTML file.

Knuth's options:
  -nN                   the number of sectors (default 79)
  -rN                   the number of repetitions (default 1)
  -sN                   the seed that groups the sectors; 0 evens their sizes
  -tN                   the seed of the random starts
  -g                    greedy descent instead of cautious
  -v, -V                print each step's score; also each move

More:
${listed(generalOptions)}
With --input, to correct a guess:
${listed(inputOptions)}
Environment:
  ECON_DAT              the path of econ.dat; nowhere else is tried
  ECON_ORDER_OFFLINE=1  never download econ.dat
`;
