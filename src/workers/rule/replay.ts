// Reads a run that another program has written. Only its orders or positions are used: gains are computed here.
import { InputError } from '../../core/inputError';
import type { Item } from '../../core/matrix';
import { applyMove, gainOf, type Move } from '../../core/move';
import { isPermutation, scoreOf, type Order } from '../../core/order';
import { decimalText, type Table } from '../../core/table';
import { count } from '../../core/words';
import { decode } from '../../formats/bytes/decode';
import { linesOf, refuseLine, type Line } from '../../formats/text/lines';
import { quoted } from '../../formats/text/phrases';
import { unguarded } from '../../formats/writers/csvExport';
import { START, TRACE_COLUMNS } from '../../formats/writers/traceCsv';
import { fewestMoves } from '../../search/rule/fewestMoves';
import { isMove } from '../../search/rule/protocol';
import { cellsOf, DELIMITERS, unwrapped, type Delimiter } from './cells';

/** Cautious descent on the economy takes about 80 MB, if every line spells out its labels. */
const MAX_MEGABYTES = 200;

type Labelled = Pick<Table, 'matrix' | 'decimals' | 'labels'>;

export interface Replay {
  readonly start: Order;
  /** Throws an InputError when it comes to a bad line. */
  readonly moves: Iterable<Move>;
  /** How the file was read, once the moves are through. */
  readonly summary: () => string;
}

/** One way to name the items. */
interface Naming {
  readonly name: string;
  /** Completes "… is not". */
  readonly wanted: string;
  readonly itemOf: (cell: string) => Item | undefined;
}

/** Labels come first, since they may be numerals themselves. */
function namingsOf({ labels }: Labelled): Naming[] {
  const items = new Map(labels.map((label, item) => [label.trim(), item]));
  const from = (first: number): Naming => ({
    name: `their rows in the table as given, from ${first}`,
    wanted: `a number from ${first} to ${first + labels.length - 1}`,
    itemOf(cell) {
      const item = cell === '' ? NaN : Number(cell) - first;
      return Number.isInteger(item) && item in labels ? item : undefined;
    },
  });
  const itemOf = (cell: string): Item | undefined => items.get(unguarded(cell)) ?? items.get(cell);
  return [{ name: 'their labels', wanted: 'a label of this table', itemOf }, from(0), from(1)];
}

/** The way of writing in which the first line names the most items, and has a cell for each. The other lines must keep to it. */
function styleOf({ text }: Line, table: Labelled): { naming: Naming; split: (text: string) => string[] } {
  const styles = namingsOf(table).flatMap((naming) =>
    [String, unwrapped].flatMap((bare) =>
      DELIMITERS.map((delimiter) => {
        const split = (line: string): string[] => cellsOf(bare(line), delimiter);
        const items = split(text).map(naming.itemOf);
        const fit = new Set([undefined, ...items]).size + (items.length === table.matrix.n ? 0.5 : 0);
        return { naming, split, fit };
      }),
    ),
  );
  return styles.reduce((best, style) => (style.fit > best.fit ? style : best));
}

function readOrders(first: Line, lines: Iterable<Line>, table: Labelled): Replay {
  const { labels, matrix } = table;
  const { naming, split } = styleOf(first, table);
  function orderIn(line: Line): Order {
    const remedy = `Each line lists all ${matrix.n} items once, by label or by number, with no header.`;
    const seen = new Set<Item>();
    for (const cell of split(line.text)) {
      const item = naming.itemOf(cell);
      if (item === undefined) refuseLine(line, `${quoted(cell)} is not ${naming.wanted}`, remedy);
      if (seen.has(item)) {
        const shared = labels.indexOf(cell) !== labels.lastIndexOf(cell);
        refuseLine(
          line,
          `${quoted(cell)} comes twice`,
          shared ? 'Items share that label, so use numbers.' : remedy,
        );
      }
      seen.add(item);
    }
    if (seen.size < matrix.n)
      refuseLine(line, `${quoted(labels.find((_, item) => !seen.has(item)) ?? '')} is missing`, remedy);
    return Int32Array.from(seen);
  }

  const start = orderIn(first);
  let [orders, leaps] = [1, 0];
  function* moves(): Generator<Move, void> {
    const order = start.slice();
    for (const line of lines) {
      let made = 0;
      for (const { from, to } of fewestMoves(order, orderIn(line))) {
        yield { from, to, gain: gainOf(matrix, order, from, to) };
        applyMove(order, from, to);
        made++;
      }
      orders++;
      if (made > 1) leaps++;
    }
  }
  const splits = (): string =>
    ` ${count(leaps, 'line was', 'lines were')} more than one move from the last, and split into the fewest moves.`;
  return {
    start,
    moves: moves(),
    summary: () =>
      `Read ${count(orders, 'order')}, with the items named by ${naming.name}.${leaps ? splits() : ''}`,
  };
}

/** A trace from an earlier release does not tell its start, and must fit the one on show. */
function traceStart(line: Line, cells: string[], { matrix, decimals }: Labelled, shown: Order): Order {
  const [step, label = '', , , , score = ''] = cells;
  if (step !== '0') refuseLine(line, 'a trace begins with step 0');
  if (label === '') {
    if (Number(score.replace(',', '.')) === Number(decimalText(scoreOf(matrix, shown), decimals)))
      return shown;
    const cause = 'this trace does not give its start, and the start on show has another score';
    refuseLine(line, cause, 'Open the link of its run, and replay it there.');
  }
  const items = label.startsWith(START) ? label.slice(START.length).split('.').map(parseFloat) : [];
  if (!isPermutation(items, matrix.n))
    refuseLine(line, `the start does not list this table’s ${matrix.n} items`, 'Open the table of that run.');
  return Int32Array.from(items);
}

function readTrace(
  first: Line,
  lines: Iterable<Line>,
  delimiter: Delimiter,
  table: Labelled,
  shown: Order,
): Replay {
  const { labels, matrix } = table;
  const start = traceStart(first, cellsOf(first.text, delimiter), table, shown);
  let steps = 0;
  function* moves(): Generator<Move, void> {
    const order = start.slice();
    for (const line of lines) {
      const [, label = '', ...positions] = cellsOf(line.text, delimiter);
      const [from, to] = positions.map((position) => Number(position) - 1);
      if (!isMove(from, to, matrix.n))
        refuseLine(line, `a move needs two different positions from 1 to ${matrix.n}`);
      const mover = labels[order[from]].trim();
      if (unguarded(label) !== mover && label !== mover)
        refuseLine(
          line,
          `position ${from + 1} holds ${quoted(mover)}, not ${quoted(label)}`,
          'Is a line missing, or is this the trace of another table?',
        );
      yield { from, to, gain: gainOf(matrix, order, from, to) };
      applyMove(order, from, to);
      steps++;
    }
  }
  return { start, moves: moves(), summary: () => `Read a trace of ${count(steps, 'move')}.` };
}

/** `shown` is the start on show. Throws an InputError if the file gives no start. */
export function readReplay(text: string, table: Labelled, shown: Order): Replay {
  const hasComments = !table.labels.some((label) => label.startsWith('#'));
  const lines = (function* () {
    for (const line of linesOf(text)) if (!(hasComments && line.text.startsWith('#'))) yield line;
  })();
  function next(): Line {
    const { value } = lines.next();
    if (!value) throw new InputError('The file holds no order. Write one a line, beginning with the start.');
    return value;
  }
  const first = next();
  const header = TRACE_COLUMNS.slice(0, 4).join();
  const delimiter = DELIMITERS.find((mark) => cellsOf(first.text, mark).slice(0, 4).join() === header);
  return delimiter ? readTrace(next(), lines, delimiter, table, shown) : readOrders(first, lines, table);
}

export async function openReplay(file: Blob, table: Labelled, shown: Order): Promise<Replay> {
  if (file.size > MAX_MEGABYTES * 2 ** 20)
    throw new InputError(
      `The file is larger than the limit of ${MAX_MEGABYTES} MB. Write numbers for labels, or fewer lines.`,
    );
  const bytes = await file.arrayBuffer().catch(() => {
    throw new InputError('The file has changed or moved since it was chosen. Choose it again.');
  });
  return readReplay((await decode(new Uint8Array(bytes))).text, table, shown);
}
