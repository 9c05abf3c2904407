import { unguarded } from '../writers/csvExport';
import { numberedLabels } from '../draft/draft';
import { columnLetter, columnNamed } from '../sheet/address';
import { isMostly, shareOf, span } from '../text/sampling';
import type { Grid } from '../sheet/grid';
import { ABSENT, rangeOf, type Block } from './block';

export interface ItemNames {
  readonly labels: string[];
  readonly guess: string;
  readonly column?: number;
}

/** Labels that are worth less than this, by `worth`, are codes. */
const LEAST_NAME = 4;
/** A label with more letters than this is no better a name. */
const MOST_LETTERS = 40;
/** Names stand within this many lines of their numbers. */
const NAME_LINES = 12;
/** With two regions or more, at most this share of the sectors' names differ, and of the regions'. */
const REGIONAL = 1 / 2;

const distinctShare = (labels: readonly string[]): number =>
  new Set(labels.filter(Boolean)).size / labels.length;

/** Printed tables lead the eye from a label to its numbers with a row of dots. */
const withoutLeader = (label: string): string => label.replace(/(?<![.…])[.…]{4,}$/, '').trimEnd();

/** Names beat codes, codes beat numbers, and a constant names nothing. */
function worth(labels: readonly string[]): number {
  if (!isMostly(labels, Boolean) || (labels.length > 1 && new Set(labels).size === 1)) return 0;
  const lettersIn = (label: string): number =>
    Math.min(MOST_LETTERS, label.match(/[\p{Ll}\p{Lo} ]/gu)?.length ?? 0);
  const letters = labels.reduce((sum, label) => sum + lettersIn(label), 0) / labels.length;
  return Math.sqrt(distinctShare(labels)) * (1 + letters + shareOf(labels, (label) => /\p{L}/u.test(label)));
}

function bestOf(candidates: readonly ItemNames[]): ItemNames | undefined {
  const worths = candidates.map(({ labels }) => worth(labels));
  return candidates.find((_, k) => worths[k] > 0 && worths[k] === Math.max(...worths));
}

/** Sectors that recur in every region get the region's name in front. */
function withRegions(names: ItemNames, sides: readonly ItemNames[]): ItemNames {
  if (distinctShare(names.labels) > REGIONAL) return names;
  for (const side of sides) {
    let region = '';
    const labels = side.labels.map((label, k) => `${(region = label || region)} ${names.labels[k]}`.trim());
    const guess = `${names.guess.slice(0, -1)}, after those in column ${columnLetter(side.column ?? 0)}.`;
    if (distinctShare(labels) === 1 && distinctShare(side.labels) <= REGIONAL)
      return { ...names, labels, guess };
  }
  return names;
}

export function itemNames(grid: Grid, block: Block, chosen?: string): ItemNames {
  const { top, left } = rangeOf(block);
  const labelAt = (row: number, column: number): string =>
    block.paired === 'export' ? String(grid.cell(row, column)) : withoutLeader(grid.label(row, column));
  const inColumn = (column: number): ItemNames => ({
    labels: block.rows.map((row, k) =>
      unguarded(row === ABSENT ? labelAt(block.header ?? row, block.columns[k]) : labelAt(row, column)),
    ),
    guess: `Items are named by the labels in column ${columnLetter(column)}.`,
    column,
  });
  const inRow = (row: number): ItemNames => ({
    labels: block.columns.map((column) => unguarded(grid.label(row, column))),
    guess: `Items are named by the labels in row ${row + 1}.`,
  });
  if (block.paired === 'export') return inColumn(0);

  // Other blocks may stand between this one and its labels.
  const near = (end: number, labels = end): number[] => [
    ...new Set([end, labels + 2].flatMap((at) => span(Math.max(0, at - NAME_LINES), at))),
  ];
  const sides = near(left, block.side)
    .filter((at) => at < left || at === block.side)
    .map(inColumn);
  const side = bestOf(sides);
  const header = bestOf(
    near(top, block.header)
      .filter((row) => row < top && row >= (block.header ?? 0) - 2)
      .map(inRow),
  );
  const byHeader =
    header && (!side || (worth(side.labels) < LEAST_NAME && worth(header.labels) > 2 * worth(side.labels)));
  const headers = span(0, grid.width).map((column) => grid.label(block.header ?? top - 1, column));
  const guessed = byHeader ? header : side && withRegions(side, sides);
  const names = chosen ? inColumn(columnNamed(chosen, headers)) : guessed;
  const numbers = numberedLabels(block.rows.length);
  if (!names) return { labels: numbers, guess: 'There are no labels, so items are numbered from 1.' };
  return { ...names, labels: names.labels.map((label, k) => label || header?.labels[k] || numbers[k]) };
}
