import { notesOf } from '../draft/draft';
import { columnTitle, type List } from '../list/list';
import { quoted, someOf, valueNamed } from '../text/phrases';
import type { Choice, Notes, ReadOptions } from '../reading';
import { shareOf, spread } from '../text/sampling';
import { columnLetter, columnNamed, parseRange, rangeName } from '../sheet/address';
import type { Sheet } from '../sheet/grid';
import { likeness, type Objection, type Offer } from '../sheet/offer';
import { rangeOf, type Block } from './block';
import { blockByHand } from './byHand';
import { exportedBlock } from './exported';
import { findBlocks, type Found } from './findBlocks';
import { blockMarks, readBlock } from './readBlock';
import { stackOf, tableWhere, valuesOf, type Stack } from './stacks';
import { filledCount, Survey } from './survey';

export interface MatrixOffers {
  readonly offer?: Offer;
  /** Every matrix on the sheet, the offered one first. */
  readonly blocks: readonly Block[];
  /** Set when there are numbers, but no square among them. */
  readonly misshapen?: Objection;
}

/** In any table of records, a group of up to this many rows may be square by chance. */
const CHANCE_STACK = 7;
/** A block's share of text is judged by this many rows and columns. */
const PROBES = 20;

const addressOf = (block: Block): string => rangeName(rangeOf(block));

const choiceOf = (block: Block): Choice => ({
  name: `the ${block.rows.length} × ${block.rows.length} matrix in ${addressOf(block)}`,
  options: { block: addressOf(block) },
});

/** The mean share of the sheet's rows and columns of numbers that lie in its blocks. Text in a block is not explained. */
function explainedBy(survey: Survey, blocks: readonly Block[]): number {
  const headerRows = blocks.length;
  const rows =
    survey.rows.filter((census) => filledCount(census) > (survey.sheet.seems ? 0 : 1)).length +
    survey.unseenRows -
    headerRows;
  const share = (lines: number, of: number): number => lines / Math.max(lines, of);
  const own = blocks.reduce((sum, block) => sum + block.rows.length, 0);
  const [down, along] = [spread(blocks[0].rows, PROBES), spread(blocks[0].columns, PROBES)];
  const figures = shareOf(
    down.flatMap((row) => along.map((column) => survey.kind(row, column))),
    (kind) => kind !== 'text',
  );
  return (
    Math.sqrt(
      share(own, rows) *
        share(
          blocks[0].rows.length,
          survey.withNumbers('columns').filter((column) => column !== blocks[0].side).length,
        ),
    ) * figures
  );
}

function search(sheet: Sheet, options: ReadOptions): Found & { survey: Survey } {
  const survey = new Survey(sheet, options.decimalMark);
  const exported = exportedBlock(sheet.grid);
  return { survey, ...(exported ? { blocks: [exported] } : findBlocks(survey)) };
}

type Others = Partial<Notes> & { choices: Choice[] };

const tableName = ({ headers }: List, { column }: Stack, value: string): string =>
  `the table of ${valueNamed(headers[column], value)}`;

function otherValues(sheet: Sheet, list: List, stack: Stack, { where = [] }: ReadOptions): Others {
  const values = valuesOf(sheet.grid, stack);
  return {
    notices: [
      `Ambiguous: the sheet holds a table for each value of column ${columnTitle(list, stack.column)}: ${someOf(values, quoted, 12)}. The first was read. To read another, keep only the rows with its value.`,
    ],
    choices: values.slice(1).map((value) => ({
      name: tableName(list, stack, value),
      options: { where: [...where, { column: columnLetter(stack.column), value }] },
    })),
  };
}

function otherBlocks([block, ...others]: readonly Block[]): Others {
  const alike = others.some(({ rows, sideTable }) => rows.length === block.rows.length && !sideTable);
  const notice = `${alike ? 'Ambiguous: the' : 'The'} sheet holds other tables too: ${someOf(others, addressOf)}. To read one, choose its block.`;
  return { notices: others.length > 0 ? [notice] : [], choices: others.map(choiceOf) };
}

export function offerMatrix(whole: Sheet, list: List, options: ReadOptions): MatrixOffers {
  const conditions = (options.where ?? []).map(({ column, value }) => ({
    column: columnNamed(column, list.headers),
    value,
  }));
  const sheet = conditions.length > 0 ? { ...whole, grid: tableWhere(whole.grid, conditions) } : whole;
  let found = search(sheet, options);

  // Labels pick the first of several stacked tables by themselves. By position, it must be looked at alone.
  const stack = stackOf(sheet.grid);
  if (stack && (found.blocks.at(0)?.paired ?? 'position') === 'position') {
    const first = search({ ...sheet, grid: sheet.grid.only((row) => row < stack.end, stack.end) }, options);
    const [block] = first.blocks;
    if (block && block.rows.length > 2 && (block.items > likeness.likely || block.rows.length > CHANCE_STACK))
      found = first;
  }
  const range = options.block ? parseRange(options.block) : undefined;
  const known = found.blocks.find((block) => !range || addressOf(block) === rangeName(range));
  const survey =
    known || found.survey.sheet === sheet ? found.survey : new Survey(sheet, options.decimalMark);
  const block = known ?? (range && blockByHand(survey, range));
  if (!block) return { blocks: [], misshapen: found.misshapen };

  const blocks = [block, ...found.blocks.filter((other) => other !== block)];
  // Regions of one table look like a stack, but then the block runs through them all.
  const stacked = stack && rangeOf(block).bottom < stack.end;
  const read: Offer['read'] = () => {
    const draft = readBlock(survey, block, options);
    const { choices, ...others } = range
      ? { choices: [] }
      : stacked
        ? otherValues(sheet, list, stack, options)
        : otherBlocks(blocks);
    const filter = stacked || conditions.length > 0 ? { where: options.where ?? [] } : {};
    return {
      draft: { ...draft, notes: notesOf(others, draft.notes), options: { ...draft.options, ...filter } },
      marks: blockMarks(block, draft),
      choices,
    };
  };
  return {
    blocks,
    misshapen: found.misshapen,
    offer: {
      ...choiceOf(block),
      ...(stacked && { name: tableName(list, stack, sheet.grid.label(stack.start, stack.column)) }),
      evidence: { items: block.items, explained: explainedBy(survey, blocks) },
      read,
    },
  };
}
