import { notesOf, offering, type Remarks } from '../draft/draft';
import { columnTitle, onlyValue, type List } from '../list/list';
import { quoted, someOf, valueNamed } from '../text/phrases';
import type { ReadOptions } from '../reading';
import { shareOf, spread } from '../text/sampling';
import { parseRange, rangeName } from '../sheet/address';
import type { Sheet } from '../sheet/grid';
import { likeness, type Objection, type Offer } from '../sheet/offer';
import { addressOf, choiceOf, rangeOf, type Block } from './block';
import { blockByHand } from './byHand';
import { findBlocks, type Found } from './findBlocks';
import { readBlock } from './readBlock';
import { stackOf, tableWhere, valuesOf, type Stack } from './stacks';
import { Survey } from './survey';

/** In any table of records, a group of up to this many rows may be square by chance. */
const CHANCE_STACK = 7;
/** A block's share of text is judged by this many rows and columns. */
const PROBES = 20;

/** The mean share of the sheet's rows and columns of numbers that lie in its blocks. Text in a block is not explained. */
function explainedBy(survey: Survey, blocks: readonly Block[]): number {
  const [{ side, ...first }] = blocks;
  const headers = new Set(blocks.map((block) => block.header ?? block));
  const rows = survey.rows.used(survey.sheet.seems ? 1 : 2).length + survey.unseenRows - headers.size;
  const columns = survey.columns.withNumbers().filter((column) => column !== side).length;
  const share = (lines: readonly number[], of: number): number =>
    Math.min(1, new Set(lines).size / Math.max(1, of));
  const down = share(
    blocks.flatMap((block) => block.rows),
    rows,
  );
  const along = share(
    blocks.flatMap((block) => (block.rows[0] === first.rows[0] ? block.columns : [])),
    columns,
  );
  const kinds = spread(first.rows, PROBES).flatMap((row) =>
    spread(first.columns, PROBES).map((column) => survey.kind(row, column)),
  );
  return Math.sqrt(down * along) * shareOf(kinds, (kind) => kind !== 'text');
}

function search(sheet: Sheet, options: ReadOptions): Found & { survey: Survey } {
  const survey = new Survey(sheet, options.decimalMark);
  return { survey, ...findBlocks(survey) };
}

const tableName = ({ headers }: List, { column }: Stack, value: string): string =>
  `the table of ${valueNamed(headers[column], value)}`;

function otherValues(list: List, stack: Stack, values: readonly string[], options: ReadOptions): Remarks {
  return offering(
    `Ambiguous: the sheet holds a table for each value of column ${columnTitle(list, stack.column)}: ${someOf(values, quoted, 12)}. The first was read. To read another, keep only the rows with its value.`,
    ...values.slice(1).map((value) => onlyValue(tableName(list, stack, value), stack.column, value, options)),
  );
}

function otherBlocks([block, ...others]: readonly Block[]): Remarks | false {
  const alike = others.some(({ rows, sideTable }) => rows.length === block.rows.length && !sideTable);
  const notice = `${alike ? 'Ambiguous: the' : 'The'} sheet holds other tables too: ${someOf(others, addressOf)}. To read one, choose its block.`;
  return others.length > 0 && offering(notice, ...others.map(choiceOf));
}

/** `misshapen` is set when there are numbers, but no square among them. */
export function offerMatrix(
  whole: Sheet,
  list: List,
  options: ReadOptions,
): { offer?: Offer; misshapen?: Objection } {
  const { where = [], keepAll } = options;
  const sheet = where.length > 0 ? { ...whole, grid: tableWhere(list, options) } : whole;
  let found = search(sheet, options);

  // Labels pick the first of several stacked tables by themselves. By position, it must be looked at alone.
  const stack = stackOf(sheet.grid);
  if (stack && (found.blocks.at(0)?.paired ?? 'position') === 'position') {
    const first = search({ ...sheet, grid: sheet.grid.only((row) => row < stack.end, stack.end) }, options);
    const [block] = first.blocks;
    if (block && block.rows.length > 2 && (block.items > likeness.likely || block.rows.length > CHANCE_STACK))
      found = first;
  }
  const { misshapen } = found;
  const range = options.block ? parseRange(options.block) : undefined;
  const known = found.blocks.find((block) => !range || (!keepAll && addressOf(block) === rangeName(range)));
  const survey =
    known || found.survey.sheet === sheet ? found.survey : new Survey(sheet, options.decimalMark);
  const block = known ?? (range && blockByHand(survey, range, keepAll));
  if (!block) return { misshapen };

  const blocks = [block, ...found.blocks.filter((other) => other !== block)];
  // Regions of one table look like a stack, but then the block runs through them all.
  const isInFirst = (each: Block): boolean => !stack || rangeOf(each).bottom < stack.end;
  const stacked = isInFirst(block) && stack;
  const read: Offer['read'] = () => {
    const { draft, marks } = readBlock(survey, block, options);
    const values = stacked ? valuesOf(sheet.grid, stacked.column, stacked.start, block.rows.length) : [];
    const years = stacked && values.length > 1 && otherValues(list, stacked, values, options);
    const notes = notesOf(
      !range && years,
      !range && otherBlocks(years ? blocks.filter(isInFirst) : blocks),
      draft.notes,
    );
    const more = { ...((stacked || where.length > 0) && { where }), ...(range && keepAll && { keepAll }) };
    return { draft: { ...draft, notes, options: { ...draft.options, ...more } }, marks };
  };
  const name = stacked && { name: tableName(list, stacked, sheet.grid.label(stacked.start, stacked.column)) };
  const evidence = { items: block.items, explained: explainedBy(survey, blocks) };
  return { misshapen, offer: { ...choiceOf(block), ...name, ...evidence, block, read } };
}
