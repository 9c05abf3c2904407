import { precedenceOf, type Conditions } from '../core/conditions';
import { identityOrder, scoreOf, type Order } from '../core/order';
import { roundingDoubt } from '../core/rounding';
import { decimalText, type Table } from '../core/table';
import { backwardCsv } from '../formats/writers/backwardCsv';
import type { Solution } from '../library/solution';
import { backwardCells, flowAt, forcingCycle } from '../proof/explain/backward';
import { blocksOf } from '../proof/explain/blocks';
import { chanceOf } from '../proof/explain/linearity';
import type { Optima } from '../proof/explain/optima';
import { backwardWordsOf, linearityText, optimaText, selfArcsText } from '../proof/wording';
import { printable } from './transcript';

type Explained = Pick<Solution, 'best' | 'optima' | 'conditions'>;

/** Finding a cycle takes a pass over the matrix, and a long list of them is not read. */
const MOST_CYCLES = 20;

export const explanationCsv = (table: Table, { best }: Explained): Iterable<string> =>
  best ? backwardCsv(table, backwardCells(table.matrix, best.order).cells) : [];

function* tiesText({ labels }: Table, order: Order, { count, positions }: Optima): Generator<string> {
  if (count === 1n) return yield '\nThis is the only best order.\n';
  yield `\nThere are ${optimaText(count)}. The earliest and latest positions in them, from 1:\n`;
  for (const item of order) {
    const [earliest, latest] = positions[item];
    const range = earliest === latest ? `${earliest + 1}` : `${earliest + 1}-${latest + 1}`;
    yield ` ${range.padStart(5)}  ${printable(labels[item])}\n`;
  }
}

function* blocksText({ matrix, labels }: Table, order: Order): Generator<string> {
  const blocks = blocksOf(matrix, order) ?? [];
  const knots = blocks.filter(({ length }) => length > 1);
  if (blocks.length < 2 || knots.length === 0) return;
  yield `\nOf ${blocks.length} blocks, these hold all the cycles:\n`;
  for (const items of knots) yield ` ${items.map((item) => printable(labels[item])).join(', ')}\n`;
}

function* backwardText(table: Table, order: Order, conditions?: Conditions): Generator<string> {
  const { matrix, labels, decimals } = table;
  const { title, verb } = backwardWordsOf(table);
  const name = (item: number): string => printable(labels[item]);
  const { cells } = backwardCells(matrix, order);
  if (cells.length === 0) return yield '\nNothing runs backward.\n';
  yield `\n${title}, heaviest first:\n`;
  const width = decimalText(matrix.flows[cells[0]], decimals).length;
  const precedence = precedenceOf(matrix.n, conditions);
  const indent = ' '.repeat(width + 5);
  let cyclesLeft = MOST_CYCLES;
  for (const cell of cells) {
    const { from, to, flow } = flowAt(matrix, cell);
    const reverse = matrix.flows[to * matrix.n + from];
    const aside = reverse === 0 ? '' : ` (${decimalText(reverse, decimals)} the other way)`;
    yield ` ${decimalText(flow, decimals).padStart(width)}  ${name(from)} ${verb} ${name(to)}${aside}\n`;
    if (precedence?.requires(to, from)) yield `${indent}forced by the conditions\n`;
    else if (flow > reverse && cyclesLeft-- > 0) {
      const cycle = forcingCycle(matrix, order, from, to, conditions);
      const ordered = cycle?.some((item, step) => step > 0 && precedence?.requires(cycle[step - 1], item));
      const how = ordered ? ', with a condition' : '';
      if (cycle) yield `${indent}closes the cycle ${[from, ...cycle].map(name).join(' > ')}${how}\n`;
    }
  }
}

/** What --explain adds to the text, piece by piece. */
export function* explanationText(table: Table, { best, optima, conditions }: Explained): Generator<string> {
  if (!best) return;
  const { matrix, decimals } = table;
  const { order, score } = best;
  if (roundingDoubt(table, score) > 0) yield '\nWhat follows is true of the numbers as rounded.\n';
  if (optima) yield* tiesText(table, order, optima);
  yield `\nThe table's own order scores ${decimalText(scoreOf(matrix, identityOrder(matrix.n)), decimals)}.\n`;
  const chance = chanceOf(matrix);
  if (chance) yield `${linearityText(chance, score)}\n`;
  yield* blocksText(table, order);
  yield* backwardText(table, order, conditions);
  const loops = selfArcsText(table);
  if (loops) yield `${printable(loops)}\n`;
}
