import { notesOf } from '../draft/draft';
import { EXPORT_CORNER } from '../writers/csvExport';
import { shareOf, span, spread } from '../text/sampling';
import type { Range } from '../sheet/address';
import { likeness, type Objection } from '../sheet/offer';
import { rangeOf, type Block } from './block';
import { blockByDiagonal } from './byDiagonal';
import { blocksByLabels, type LabelledBlock } from './byLabels';
import { blockByPosition, type PositionalBlock } from './byPosition';
import { spelling } from './labelKeys';
import type { Survey } from './survey';

export interface Found {
  /** The likeliest first. */
  readonly blocks: readonly Block[];
  readonly misshapen?: Objection;
}

/** A few codes agree by chance, so they count only if they are this many, or cover this share of the sheet. */
const ENOUGH_CODES = { count: 8, share: 0.3 };
/** Serial numbers run on past the sectors, so a block that they mark counts for less than its size. */
const SERIAL_WORTH = 0.6;
/** Labels that agree on less than this share of a square of numbers do so by accident. */
const ACCIDENT = 0.4;
/** Coefficients are fractions, and a Leontief inverse stays below this. */
const LARGEST_COEFFICIENT = 3;
/** In a supply table, most industries make mostly their own product. */
const SUPPLY = { industries: 0.6, ownProduct: 0.8 };
/** So few columns may stand apart by chance, and not because each has another beside it. */
const FEW_COLUMNS = 3;
/** A block with no more than this share of the largest one's items is a summary of it, and is not read first. */
const SUMMARY = 0.5;
const PROBES = 40;

function overlap(first: Block, second: Block): boolean {
  const [a, b] = [rangeOf(first), rangeOf(second)];
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}

/** Whether `whole` pairs the rows of `part` with the same columns. */
function contains(whole: Block, part: Block): boolean {
  const columnOf = new Map(whole.rows.map((row, k) => [row, whole.columns[k]]));
  return part.rows.every((row, k) => columnOf.get(row) === part.columns[k]);
}

/** One reading of each table: the largest and most compact, and of equals the one by labels with the fewest doubts. */
function distinct(survey: Survey, blocks: readonly LabelledBlock[]): LabelledBlock[] {
  const worth = (block: LabelledBlock): number => {
    const { top, bottom, left, right } = rangeOf(block);
    const n = block.rows.length;
    // Each region's final demand and value added may stand between its sectors and the next region's.
    if (block.regional && !block.serial) return n;
    // Columns at even steps are compact too: each may have its error beside it.
    const stride =
      n > FEW_COLUMNS && block.columns.every((column, k) => k === 0 || column > block.columns[k - 1] + 1)
        ? 2
        : 1;
    const spanned = Math.max(
      n,
      survey.rows.withNumbers(top, bottom + 1).length,
      Math.ceil(survey.columns.withNumbers(left, right + 1).length / stride),
    );
    return n * (block.serial ? SERIAL_WORTH : 1) * (n / spanned) ** 2;
  };
  const doubts = (block: LabelledBlock): number =>
    2 * Number(block.paired !== 'label') + notesOf(block).notices.length - block.items;
  const kept: LabelledBlock[] = [];
  for (const block of blocks.toSorted(
    (a, b) => Number(a.inRuns) - Number(b.inRuns) || worth(b) - worth(a) || doubts(a) - doubts(b),
  ))
    if (!kept.some((other) => overlap(block, other))) kept.push(block);
  return kept.sort((a, b) => a.rows[0] - b.rows[0] || a.columns[0] - b.columns[0]);
}

function classified<B extends Block>(survey: Survey, block: B): B {
  const [rows, columns] = [spread(block.rows, PROBES), spread(block.columns, PROBES)];
  const values = rows.flatMap((row) => columns.map((column) => survey.value(row, column)));
  const coefficients =
    values.every((value) => Math.abs(value) < LARGEST_COEFFICIENT) && !values.every(Number.isInteger);
  const makesItsOwn = (row: number, k: number): boolean =>
    survey.value(row, columns[k]) >
    SUPPLY.ownProduct * block.columns.reduce((sum, column) => sum + survey.value(row, column), 0);
  return { ...block, sideTable: coefficients || shareOf(rows, makesItsOwn) > SUPPLY.industries };
}

/** The block that a crossed-out diagonal marks, unless names, or codes or totals that keep to that diagonal, say more. */
function crossedOver(survey: Survey, labelled?: LabelledBlock, square?: Block): Block | undefined {
  if (labelled?.paired === 'label' && !labelled.serial) return undefined;
  const crossed = blockByDiagonal(survey);
  const rival = labelled ?? square;
  if (!crossed || !rival) return crossed;
  // The blank corner of serial numbers lies on the diagonal too.
  const cornered =
    labelled?.serial && contains(crossed, labelled) && labelled.rows.length === crossed.rows.length - 1;
  return contains(rival, crossed) || cornered ? undefined : crossed;
}

/** Labels that agree only here and there must not cut a part out of a larger table. */
function outgrows(positional: PositionalBlock, labelled: Block): boolean {
  const share = labelled.rows.length / positional.rows.length;
  return contains(positional, labelled) && share < (positional.enclosed ? 1 : ACCIDENT);
}

/** A matrix as `matrixCsv` wrote it. Nothing is guessed, so that no label or sum can mislead. */
function exportedBlock({ grid }: Survey): Block | undefined {
  const lines = span(1, grid.widthOf(0));
  const isIntact = (line: number): boolean =>
    grid.widthOf(line) === grid.width && grid.cell(line, 0) === grid.cell(0, line);
  const alone = grid.height <= grid.width + 1 && grid.filled(grid.width).length === 0;
  if (grid.cell(0, 0) !== EXPORT_CORNER || !alone || lines.length === 0 || !lines.every(isIntact))
    return undefined;
  return { rows: lines, columns: lines, paired: 'export', items: likeness.confirmed, header: 0 };
}

/** Where one region's lines meet those of every region, its own block has its name on both sides. */
function isOwnRegion({ rows, columns }: Survey, block: Block, corner: Range): boolean {
  const { top, left } = rangeOf(block);
  const sector = spelling(rows.label(top, block.side ?? 0));
  const [beside, above] = [rows.namesOf(top, corner.left), columns.namesOf(left, corner.top)];
  // A title may name the region by its code.
  beside.push(
    ...(columns
      .namesOf(0, corner.top)
      .join()
      .match(/\b[A-Z]{2,4}\b/g) ?? []),
  );
  const isIn = (labels: string[]) => (name: string) =>
    /\p{L}{2}/u.test(name) && labels.some((label) => label.startsWith(name) || label.endsWith(name));
  const [a, b] = [beside, above].map((names) => names.map(spelling).filter((name) => name !== sector));
  return a.some(isIn(b)) || b.some(isIn(a));
}

/** The matrices on a sheet, found by their labels, or else by a crossed-out diagonal, or else by position. */
export function findBlocks(survey: Survey): Found {
  const exported = exportedBlock(survey);
  if (exported) return { blocks: [exported] };
  const room = Math.min(survey.rows.withNumbers().length, survey.columns.withNumbers().length);
  const candidates = blocksByLabels(survey, Math.min(ENOUGH_CODES.count, room * ENOUGH_CODES.share));
  const all = distinct(survey, candidates).map((block) => classified(survey, block));
  const largest = Math.max(...all.map(({ rows }) => rows.length));
  const large = all.filter(({ rows }) => rows.length > largest * SUMMARY);
  const flows = large.filter(({ sideTable }) => !sideTable);
  const own = flows.find(
    (block) => block.header === flows[0].header && isOwnRegion(survey, block, rangeOf(flows[0])),
  );
  const labelled = own ?? flows.at(0) ?? large.at(0);
  const withOthers = (block: Block): Found => ({
    blocks: [block, ...all.filter((other) => other !== labelled && !overlap(other, block))],
  });
  if (labelled && labelled.rows.length >= room) return withOthers(labelled);

  const { positional, misshapen } = blockByPosition(survey);
  const crossed = crossedOver(survey, labelled, positional?.surplus === 0 ? positional : undefined);
  if (crossed) return withOthers(crossed);
  if (positional && (!labelled || outgrows(positional, labelled)))
    return withOthers(classified(survey, positional));
  if (!labelled) return { blocks: [], misshapen };
  const small = all.length === 1 && labelled.rows.length < room * ENOUGH_CODES.share;
  const notice = `Only ${labelled.rows.length} labels name both a row and a column, which is a small part of the sheet. If more belong, choose the block.`;
  return { ...withOthers({ ...labelled, ...notesOf(labelled, small && { notices: [notice] }) }), misshapen };
}
