// A made-up, balanced economy, printed in a layout that is described line by line.
import { Random } from '../core/random';
import { span } from '../formats/text/sampling';
import type { Rows } from './workbook';

/**
 * Each of `rows` and `columns` is a sign and then labels between bars, or '' for a blank line. The signs:
 * `S` every sector, `+` one more line of accounts, `-` a negative one, `?` a line outside the accounts,
 * `=` the sum of the sectors, `~` of the lines since the last sum, `*` of all so far, `!` of all.
 * In a label, @ is the sector's name, $ its code, % its number from 1, and # the line's.
 */
export interface OfficeLayout {
  readonly above?: Rows;
  /** One for each header row: what stands above the row labels, between bars. */
  readonly corners?: readonly string[];
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly below?: Rows;
  readonly code?: (sector: number) => string;
  readonly spell?: (value: number) => string | number;
  /** False where rows are products and columns industries, whose totals differ. */
  readonly balanced?: boolean;
}

interface Line {
  readonly labels: string[];
  /** Indices into the flows. */
  readonly parts: number[];
}

const WORDS = 'Farm Ore Cloth Wood Fuel Steel Power Road Ship Bank Care'.split(' ');
const TRADES = 'goods works services trade rental'.split(' ');
const sectorName = (sector: number): string => `${WORDS[sector % 11]} ${TRADES[sector % 5]}`;

function linesOf(specs: readonly string[], n: number, code: (sector: number) => string): Line[] {
  const accounts = specs.flatMap((spec, k) => (/^[+-]/.test(spec) ? n + k : []));
  let [recent, count]: [number[], number] = [[], 0];
  const line = (spec: string, parts: number[], sector = 0): Line => {
    const fill = { '@': sectorName(sector), $: code(sector), '%': sector + 1, '#': spec ? ++count : 0 };
    const labels = spec.slice(1).replace(/[@$%#]/g, (sign) => String(fill[sign as '@']));
    return { labels: labels.split('|'), parts };
  };
  return specs.flatMap((spec, k) => {
    if (spec[0] === 'S') return span(0, n).map((sector) => line(spec, [sector], sector));
    if (/^[+?-]/.test(spec)) return (recent.push(n + k), line(spec, [n + k]));
    const sums: Record<string, number[]> = {
      '=': span(0, n),
      '~': recent,
      '*': [...span(0, n), ...accounts.filter((part) => part < n + k)],
      '!': [...span(0, n), ...accounts],
    };
    if (spec) recent = [];
    return line(spec, sums[spec[0]] ?? []);
  });
}

function flowsOf({ rows, columns, balanced = true }: OfficeLayout, n: number, random: Random): number[][] {
  const size = span(0, n).map(() => 1.5 ** random.uniform(9));
  const flow = (a: number, b: number): number => {
    if (a >= n && b >= n) return 0;
    if (a !== b && random.uniform(5) === 0) return 0;
    const sign = (a < n ? columns[b - n] : rows[a - n])?.[0] === '-' ? -0.2 : 1;
    return (sign * (size[a] ?? 2 * n) * (size[b] ?? 2 * n) * 1.04 ** random.uniform(100)) / 3;
  };
  const flows = span(0, n + rows.length).map((a) => span(0, n + columns.length).map((b) => flow(a, b)));
  const [inputs, uses] = [rows, columns].map(
    (specs) => linesOf([...specs, '!'], n, String).at(-1)?.parts ?? [],
  );
  const [surplus, demand] = [rows, columns].map((specs) => n + specs.findLastIndex(([sign]) => sign === '+'));
  for (let k = 0; balanced && Math.min(surplus, demand) >= n && k < n; k++) {
    const gap =
      uses.reduce((sum, b) => sum + flows[k][b], 0) - inputs.reduce((sum, a) => sum + flows[a][k], 0);
    if (gap > 0) flows[surplus][k] += gap;
    else flows[k][demand] -= gap;
  }
  return flows;
}

/** Every cell is rounded on its own, so totals are a little off, as they are in print. */
export function officeTable(
  layout: OfficeLayout,
  n: number,
  seed: number,
): { rows: Rows; block: number[][] } {
  const { above = [], below = [], corners = [], spell = (value) => value } = layout;
  const { code = (sector) => String(sector + 1 + (sector >> 2) * 2).padStart(2, '0') } = layout;
  const flows = flowsOf(layout, n, new Random(seed));
  const [down, along] = [layout.rows, layout.columns].map((specs) => linesOf(specs, n, code));
  const [sides, levels] = [down, along].map((lines) => Math.max(...lines.map(({ labels }) => labels.length)));
  const padded = (labels: string[]): string[] => span(0, sides).map((side) => labels[side] ?? '');
  const cell = (row: Line, column: Line): string | number => {
    const terms = row.parts.flatMap((a) => column.parts.map((b) => flows[a][b]));
    return terms.length === 0 ? '' : spell(Math.round(terms.reduce((a, b) => a + b)) + 0);
  };
  const headers = span(0, levels).map((level) => [
    ...padded(corners[level]?.split('|') ?? []),
    ...along.map(({ labels }) => labels[level] ?? ''),
  ]);
  const body = down.map((row) => [...padded(row.labels), ...along.map((column) => cell(row, column))]);
  return {
    rows: [...above, ...headers, ...body, ...below],
    block: span(0, n).map((a) => span(0, n).map((b) => Math.round(flows[a][b]))),
  };
}
