import type { Order } from '../core/order';
import { roundingDoubt } from '../core/rounding';
import { decimalText, type Table } from '../core/table';
import { backwardCsv } from '../formats/writers/backwardCsv';
import { backwardCells, flowAt, forcingCycle } from '../proof/explain/backward';
import { chanceOf, linearityOf } from '../proof/explain/linearity';
import type { Optima } from '../proof/explain/optima';
import { backwardWordsOf, linearityText, optimaText } from '../proof/wording';
import { realOf } from './json';
import { printable } from './transcript';

interface Explained {
  readonly order: Order;
  readonly score: number;
  readonly optima?: Optima;
}

/** Finding a cycle takes a pass over the matrix, and a long list of them is not read. */
const MOST_CYCLES = 20;

/** What --explain adds to the JSON. */
export function explanationFields(table: Table, { order, score, optima }: Explained): object {
  const { matrix } = table;
  const chance = chanceOf(matrix);
  const backward = Array.from(backwardCells(matrix, order).cells, (cell) => {
    const { from, to, flow } = flowAt(matrix, cell);
    return { from, to, flow: realOf(table, flow) };
  });
  return {
    linearity: chance && linearityOf(chance, score),
    backward,
    optima: optima && (optima.count > 2n ** 53n ? String(optima.count) : Number(optima.count)),
    positions: optima?.positions,
  };
}

export const explanationCsv = (table: Table, { order }: Explained): Iterable<string> =>
  backwardCsv(table, backwardCells(table.matrix, order).cells);

function* tiesText({ labels }: Table, order: Order, { count, positions }: Optima): Generator<string> {
  if (count === 1n) return yield '\nThis is the only best order.\n';
  yield `\nThere are ${optimaText(count)}. The earliest and latest positions in them, from 1:\n`;
  for (const item of order) {
    const [earliest, latest] = positions[item];
    const range = earliest === latest ? `${earliest + 1}` : `${earliest + 1}-${latest + 1}`;
    yield ` ${range.padStart(5)}  ${printable(labels[item])}\n`;
  }
}

function* backwardText(table: Table, order: Order): Generator<string> {
  const { matrix, labels, decimals } = table;
  const { title, verb } = backwardWordsOf(table);
  const name = (item: number): string => printable(labels[item]);
  const { cells } = backwardCells(matrix, order);
  if (cells.length === 0) return yield '\nNothing runs backward.\n';
  yield `\n${title}, heaviest first:\n`;
  const width = decimalText(matrix.flows[cells[0]], decimals).length;
  let cyclesLeft = MOST_CYCLES;
  for (const cell of cells) {
    const { from, to, flow } = flowAt(matrix, cell);
    const reverse = matrix.flows[to * matrix.n + from];
    const aside = reverse === 0 ? '' : ` (${decimalText(reverse, decimals)} the other way)`;
    yield ` ${decimalText(flow, decimals).padStart(width)}  ${name(from)} ${verb} ${name(to)}${aside}\n`;
    const cycle = flow > reverse && cyclesLeft-- > 0 && forcingCycle(matrix, order, from, to);
    if (cycle) yield ` ${' '.repeat(width)}    closes the cycle ${[from, ...cycle].map(name).join(' > ')}\n`;
  }
}

/** What --explain adds to the text, piece by piece. */
export function* explanationText(table: Table, { order, score, optima }: Explained): Generator<string> {
  if (roundingDoubt(table, score) > 0) yield '\nWhat follows is true of the numbers as rounded.\n';
  if (optima) yield* tiesText(table, order, optima);
  const chance = chanceOf(table.matrix);
  if (chance) yield `\n${linearityText(chance, score)}\n`;
  yield* backwardText(table, order);
}
