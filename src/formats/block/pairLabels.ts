import { linesOfPairs, rangeOf, type Pair } from './block';
import { keysOf, PASSES, type Keys } from './labelKeys';

/** The labels along one row or column of a sheet. */
export class LabelLine {
  readonly keys = new Map<number, Keys>();
  private readonly places = new Map<string, number[]>();

  /** `labels` maps a place along the line to its label, in ascending order of place. */
  constructor(labels: Iterable<readonly [number, string]>) {
    for (const [place, label] of labels) {
      if (/^[-–—.…: ]*$/.test(label)) continue;
      const keys = keysOf(label);
      this.keys.set(place, keys);
      for (const pass of PASSES)
        for (const key of keys[pass]) {
          const places = this.places.get(pass + key) ?? [];
          this.places.set(pass + key, places);
          places.push(place);
        }
    }
  }

  placesOf(key: string): readonly number[] {
    return this.places.get(key) ?? [];
  }
}

export interface Pairing {
  /** In ascending order of row. */
  readonly pairs: readonly Pair[];
  /** How many pairs have the same label, rather than only a part of it. */
  readonly exact: number;
}

/** The rows between which a side's labels count, and the column from which a header's do. */
const WHOLE = { top: 0, bottom: Infinity, left: 0 };

function isAmong(pairs: readonly Pair[]): (pair: Pair) => boolean {
  const { top, bottom, left, right } = rangeOf(linesOfPairs(pairs));
  return ({ row, column }) => row > top && row < bottom && column > left && column < right;
}

/** The pairs whose codes differ in the most common way, as TTL_01 does from D01. */
function withUsualPrefixes(pairs: readonly Pair[], side: LabelLine, header: LabelLine): Pair[] {
  const prefixAt = (line: LabelLine, place: number): string =>
    (line.keys.get(place)?.literal[0] ?? '').replace(/\d.*/, '').split(' ').at(-1) ?? '';
  const ways = new Map<string, Pair[]>();
  for (const pair of pairs) {
    let [a, b] = [prefixAt(side, pair.row), prefixAt(header, pair.column)];
    while (a && a.at(-1) === b.at(-1)) [a, b] = [a.slice(0, -1), b.slice(0, -1)];
    const alike = ways.get(`${a} ${b}`) ?? [];
    ways.set(`${a} ${b}`, alike);
    alike.push(pair);
  }
  // Bare numbers on one side may stand for codes with any letters on the other.
  const bare = [...ways].filter(([way]) => /^ | $/.test(way)).flatMap(([, alike]) => alike);
  // Sectors come first, so a later way must be much the more common.
  return [bare, ...ways.values()].reduce((most, alike) => (alike.length > 2 * most.length ? alike : most));
}

function pairBy(
  passes: readonly (keyof Keys)[],
  side: LabelLine,
  header: LabelLine,
  bounds = WHOLE,
): Pairing {
  const { top, bottom, left } = bounds;
  const pairs: Pair[] = [];
  let exact = 0;
  for (const pass of passes) {
    const loose = pass === 'part' || pass === 'digits';
    const takenRows = new Set(pairs.map(({ row }) => row));
    const takenColumns = new Set(pairs.map(({ column }) => column));
    const next = new Map<string, number>();
    const found: Pair[] = [];
    for (const [column, keys] of header.keys) {
      if (column < left || takenColumns.has(column)) continue;
      for (const key of keys[pass]) {
        const rows = side.placesOf(pass + key);
        let at = next.get(key) ?? 0;
        while (at < rows.length && (rows[at] < top || takenRows.has(rows[at]))) at++;
        // A loose key serves once: final demand F1 is not value added V1, though sector D1 is S1.
        next.set(key, loose ? rows.length : at);
        if (at === rows.length || rows[at] > bottom) continue;
        takenRows.add(rows[at]);
        found.push({ row: rows[at], column });
        break;
      }
    }
    // Where most labels agree in full, a likeness outside their block is a coincidence.
    if (!loose || found.length > pairs.length)
      pairs.push(...(pass === 'digits' ? withUsualPrefixes(found, side, header) : found));
    else if (pass === 'part') pairs.push(...found.filter(isAmong(pairs)));
    if (!loose) exact = pairs.length;
  }
  return { pairs: pairs.sort((a, b) => a.row - b.row), exact };
}

/** Gives each label of a header the first free row with the same label, or failing that the same code. */
export function pairLabels(side: LabelLine, header: LabelLine, bounds = WHOLE): Pairing {
  const pairing = pairBy(PASSES, side, header, bounds);
  if (pairing.exact === 0 || pairing.exact >= pairing.pairs.length / 2) return pairing;
  // Where codes agree only in part, one that agrees in full may be another thing: D21 is a tax, and CPA_D21 a product.
  const loose = pairBy(['part', 'digits'], side, header, bounds);
  return loose.pairs.length >= pairing.pairs.length ? { ...loose, exact: pairing.exact } : pairing;
}
