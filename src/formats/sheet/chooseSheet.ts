import { InputError } from '../../core/inputError';
import { rangeOf, type Block } from '../block/block';
import { notesOf } from '../draft/draft';
import { quoted, someOf } from '../text/phrases';
import { hasNoRepeats, span } from '../text/sampling';
import type { SheetChoice } from './choose';
import { Grid, type Cell, type Sheet } from './grid';
import { likeness } from './offer';

/** A square of up to this many items turns up by chance among notes and contents. */
const CHANCE_SQUARE = 4;
/** A sheet's title stands in its first few rows. */
const TITLE_ROWS = 6;

const SYMMETRIC = /\b(s?iot|ixi|pxp|symmetri\w+|(product|industry|commodity)[ -]by[ -]\2)\b/i;
const RECTANGULAR = /\b(use|supply|make|pxi|ixp)\b/i;

export function sheetNamed(sheets: readonly Sheet[], name: string): Sheet {
  const sheet =
    sheets.find((each) => each.name.trim().toLowerCase() === name.trim().toLowerCase()) ??
    sheets[Number(name) - 1];
  if (sheet) return sheet;
  throw new InputError(
    `There is no sheet ${quoted(name)}. Choose one of ${someOf(sheets, (each) => quoted(each.name), 20)}.`,
  );
}

function titleOf({ name, grid }: Sheet): string {
  const titles = span(0, TITLE_ROWS).flatMap((row) => {
    const [first, ...rest] = grid.filled(row);
    return rest.length < 2 ? grid.label(row, first ?? 0) : [];
  });
  return [name, ...titles].join(' ').replaceAll('_', ' ');
}

const blockOf = ({ winner }: SheetChoice): Block | undefined => winner?.block;
const sizeOf = (verdict: SheetChoice): number =>
  blockOf(verdict)?.rows.length ?? Math.sqrt(verdict.sheet.grid.size);

/** A sheet with a labelled square, whose first item is so many rows below its header and columns after its labels. */
type Page = Sheet & Record<'header' | 'side' | 'down' | 'along', number> & { readonly item: string };

function pageOf({ sheet, winner }: SheetChoice): Page[] {
  const { header, side } = winner?.block ?? {};
  if (!winner?.block || header === undefined || side === undefined) return [];
  const { top, left } = rangeOf(winner.block);
  return [
    { ...sheet, header, side, down: top - header, along: left - side, item: sheet.grid.label(top, side) },
  ];
}

/**
 * A table that was printed on several sheets, as one. Each page has all the rows and some of the columns, or the
 * other way round, so the first page has the label at which each later square begins.
 */
export function joinedPages(verdicts: readonly SheetChoice[]): (Sheet & { pages: string[] }) | undefined {
  const [first, ...rest] = verdicts.flatMap(pageOf);
  const later = rest.filter(({ item }) => item !== first.item);
  const wide = later.filter(({ item, down }) => item === first.grid.label(first.header + down, first.side));
  const long = later.filter(({ item, along }) => item === first.grid.label(first.header, first.side + along));
  const more = wide.length > 0 ? wide : long;
  if (more.length === 0 || !hasNoRepeats(more.map(({ item }) => item))) return undefined;
  const grid = new Grid();
  const beside = (row: number): Cell[] =>
    wide.flatMap((page) =>
      page.grid.row(row - first.header + page.header, page.grid.width).slice(page.side + 1),
    );
  for (const row of span(0, first.grid.height))
    grid.addRow([...first.grid.row(row, first.grid.width), ...beside(row)]);
  for (const page of more === long ? long : [])
    for (const row of span(page.header + 1, page.grid.height)) grid.addRow(page.grid.row(row));
  const pages = [first, ...more].map(({ name }) => name);
  return { ...notesOf(first, ...more), name: pages.join(' + '), grid, pages };
}

/** The sheets that are as promising as any, in the workbook's order. Each test narrows them, unless none would be left. */
export function bestSheets(verdicts: readonly SheetChoice[]): SheetChoice[] {
  const tests: ((verdict: SheetChoice) => boolean)[] = [
    ({ winner }) => winner !== undefined,
    ({ sheet }) => !sheet.hidden,
    (verdict) =>
      (verdict.winner?.items ?? 0) >= likeness.likely || (blockOf(verdict)?.rows.length ?? 0) > CHANCE_SQUARE,
    (verdict) => blockOf(verdict) !== undefined,
    (verdict) => !blockOf(verdict)?.sideTable,
  ];
  const kept = tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), verdicts);
  const largest = Math.max(...kept.map(sizeOf));
  const large = kept.filter((verdict) => sizeOf(verdict) >= largest / 2);
  // A use table can be square too, but its rows are products and its columns industries.
  const isSymmetric = ({ sheet }: SheetChoice): boolean => SYMMETRIC.test(titleOf(sheet));
  const isUse = (verdict: SheetChoice): boolean =>
    !isSymmetric(verdict) && RECTANGULAR.test(titleOf(verdict.sheet));
  return large.some(isSymmetric) ? large.toSorted((a, b) => Number(isUse(a)) - Number(isUse(b))) : large;
}
