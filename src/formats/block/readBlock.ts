import { notesOf, type Draft } from '../draft/draft';
import { checkItems } from '../limits';
import { countMatches, isMirrored, type Matches } from '../draft/matches';
import { meansNothing } from '../text/numeral';
import type { DecimalMark, ReadOptions } from '../reading';
import { span, spread } from '../text/sampling';
import { columnLetter } from '../sheet/address';
import { guessMark, numeralAt, refuseCell } from '../sheet/figures';
import type { Grid } from '../sheet/grid';
import type { SheetReading } from '../sheet/offer';
import { addressOf, rangeOf, type Block } from './block';
import { leftOutOf, signsIn } from './blockNotes';
import { itemNames } from './itemNames';
import { notationOfBlock, type Notation } from './notation';
import type { Survey } from './survey';

/** A block's notation is told from this many rows and columns. */
const PROBES = 100;

type Content = Pick<Draft, 'subject' | 'entries' | 'notes' | 'options'>;

function amountsIn(
  survey: Survey,
  { rows, columns }: Block,
  mark: DecimalMark,
  notation?: Notation,
): Content {
  const { grid } = survey;
  // The diagonal never counts, and cross tables fill it with all kinds of signs.
  const crossedOut = notation || rows.every((row, k) => survey.kind(row, columns[k]) !== 'number');
  return {
    subject: 'plain',
    notes: notesOf(),
    options: { decimalMark: mark },
    entries(add) {
      for (let a = 0; a < rows.length; a++)
        for (let b = 0; b < rows.length; b++) {
          if (a === b && crossedOut) continue;
          const written = notation?.read(grid.text(rows[a], columns[b]));
          const numeral = typeof written === 'string' ? written : numeralAt(grid, rows[a], columns[b], mark);
          if (numeral !== '0') add(a, b, numeral);
        }
    },
  };
}

function matchesIn(grid: Grid, { rows, columns }: Block, notation: Notation, options: ReadOptions): Content {
  const all: Matches = (play) =>
    rows.forEach((row, a) =>
      columns.forEach((column, b) => {
        const text = grid.label(row, column);
        if (a === b || meansNothing(text)) return;
        const score = notation.read(text);
        if (typeof score === 'object') return play(a, b, score);
        refuseCell(grid, row, column, "a match's result", 'Write one like the others, or empty the cell.');
      }),
    );
  const mirrored = isMirrored(rows.length, all);
  const above: Matches = (play) => all((a, b, score) => a < b && play(a, b, score));
  const count = notation.counts === 'wins' ? 'wins' : (options.count ?? 'goals');
  const counted = countMatches(mirrored ? above : all, count);
  if (mirrored) counted.notes.guesses.push('Both halves show the same matches, so each counts once.');
  return { ...counted, options: notation.counts === 'wins' ? {} : { count } };
}

function notationIn(grid: Grid, { rows, columns }: Block): Notation | undefined {
  const some = spread(span(0, rows.length), PROBES);
  return notationOfBlock(
    some.flatMap((a) => some.flatMap((b) => (a === b ? [] : grid.text(rows[a], columns[b])))),
  );
}

export function readBlock(survey: Survey, block: Block, options: ReadOptions): SheetReading {
  const { grid, sheet } = survey;
  const { rows, columns } = block;
  const n = rows.length;
  checkItems(n);
  const range = addressOf(block);
  const names = itemNames(grid, block, options.labels);
  const given =
    options.decimalMark ?? (block.paired === 'export' && sheet.delimiter === ',' ? '.' : undefined);
  const { mark, ...markNotes } = guessMark(sheet, rows, columns, given);
  const notation = notationIn(grid, block);
  const content = notation?.counts
    ? matchesIn(grid, block, notation, options)
    : amountsIn(survey, block, mark, notation);
  const guess = `The matrix is the ${n} × ${n} block ${range}; an entry flows from its ${options.transpose ? 'column to its row' : 'row to its column'}.`;
  const notes = notesOf(
    { guesses: [guess] },
    block,
    { guesses: [names.guess, notation?.guess] },
    leftOutOf(survey, block),
    content.notes,
    markNotes,
    signsIn(survey, block, notation),
  );
  const labels = names.column === undefined ? undefined : columnLetter(names.column);
  const [dataRows, dataColumns] = [new Set(rows), new Set(columns)];
  return {
    draft: {
      ...content,
      labels: names.labels,
      notes,
      options: { layout: 'matrix', block: range, labels, ...content.options },
    },
    marks: {
      range: rangeOf(block),
      rowRole: (row) =>
        dataRows.has(row) ? 'data' : row === (block.header ?? rows[0] - 1) ? 'labels' : 'unused',
      columnRole: (column) =>
        dataColumns.has(column) ? 'data' : column === names.column ? 'labels' : 'unused',
    },
  };
}
