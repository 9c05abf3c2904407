import { pairwiseBound } from '../core/matrix';
import { endsAtMinimum, stepMethods, type StepMethodId } from '../core/methods';
import type { Origin } from '../core/methods/running';
import { applyMove, passings, type Move } from '../core/move';
import { scoreOf, type Order } from '../core/order';
import { decimalText, type Table } from '../core/table';
import type { Solution } from '../library/solution';
import { originsFor, type Options } from './options';
import type { Problem } from './problem';

/** A label from a file must not move the terminal's cursor, break a line, or turn the figures after it around. */
export const printable = (label: string): string => label.replace(/[\p{Cc}\p{Bidi_Control}]+/gu, ' ');

export function heading({ table, name }: Problem, seed: bigint, method: string): string {
  const bound = decimalText(pairwiseBound(table.matrix), table.decimals);
  return `Ordering the ${printable(name)}, using seed ${seed}:\n (${method})\n(The amount of feed-forward must be at least ${bound}.)\n`;
}

function listed({ labels }: Table, order: Order): string {
  return Array.from(order, (item) => ` ${printable(labels[item])}\n`).join('');
}

export function finalOrder(table: Table, order: Order): string {
  return `The corresponding ${table.subject === 'economy' ? 'economic ' : ''}order is:\n${listed(table, order)}`;
}

function described({ matrix, labels, decimals }: Table, order: Order, { from, to }: Move): string {
  const passed = passings(matrix, order, from, to).map(
    ({ item, gain }) => `    ${printable(labels[item])} (${decimalText(-gain, decimals)})\n`,
  );
  return `Now move ${printable(labels[order[from]])} to the ${to < from ? 'left' : 'right'}, past\n${passed.join('')}`;
}

/** A method as the transcript needs it. A rule's moves come in many stretches, and any other's in one. */
export interface Transcribed {
  readonly id: StepMethodId;
  readonly stretchesOf: (origin: Origin) => Iterable<Iterable<Move>> | AsyncIterable<Iterable<Move>>;
}

/** What ECON_ORDER prints, piece by piece, and then what `closing` has to say about the best order. */
export async function* transcript(
  problem: Problem,
  { id, stretchesOf }: Transcribed,
  options: Options,
  closing: (best: Solution['best']) => Iterable<string>,
): AsyncGenerator<string> {
  const { table } = problem;
  const { t, verbosity } = options;
  const text = (value: number): string => decimalText(value, table.decimals);
  const title = id === 'greedy' ? 'Steepest descent' : stepMethods[id].title;
  const [first, another] = endsAtMinimum(id)
    ? ['Local minimum feed-forward', 'Another local minimum']
    : ['Final feed-forward', 'Another final feed-forward'];
  yield heading(problem, t, id === 'own' ? title : `${title} method`);

  let best: Solution['best'];
  for (const origin of originsFor(table.matrix, options)) {
    const order = origin.start.slice();
    let score = scoreOf(table.matrix, order);
    let steps = 0;
    if (verbosity === 2) yield `\nInitial permutation:\n${listed(table, order)}`;
    for await (const stretch of stretchesOf(origin))
      for (const move of stretch) {
        if (verbosity > 0) yield `${text(score).padStart(8)} after step ${steps}\n`;
        else if (steps > 0 && steps % 1000 === 0) yield '.';
        if (verbosity === 2) yield described(table, order, move);
        applyMove(order, move.from, move.to);
        score -= move.gain;
        steps++;
      }
    const found = origin.repetition === 1 ? first : another;
    yield `\n${found} is ${text(score)}, found after ${steps} step${steps === 1 ? '' : 's'}.\n`;
    if (!best || score < best.score) best = { order, score };
    if (verbosity > 0 || best.order === order) yield finalOrder(table, order);
  }
  yield* closing(best);
}
