import { choicesFrom, type Choices } from './choices';
import type { Matrix } from './matrix';
import { applyMove, type Move } from './move';
import { randomOrder, type Order } from './order';
import { Random } from './random';
import { descentMethods, plainScan, type DescentMethod } from './scan';

export type QuestionKind = 'gain' | DescentMethod | 'minimum';

/** A practice question about one order of a small matrix. */
export interface Question {
  readonly kind: QuestionKind;
  readonly order: Order;
  readonly choices: Choices;
  /** The move that settles it: the one asked about, the method's own, or for a minimum the best there is. */
  readonly move: Move;
  /** The moves to choose from, where a method's move is asked for. No other ties with the right one. */
  readonly options: readonly Move[];
}

const OPTIONS = 4;
/** A longer sum would test patience, not understanding. */
const LONGEST_SUM = 4;
const TRIES = 40;

/** The (n − 1)² distinct moves. A swap of neighbours is the upper one's move, as it is in a descent. */
function distinctMoves({ n, gains }: Choices): Move[] {
  return Array.from(gains, (gain, at) => ({ from: Math.floor(at / n), to: at % n, gain })).filter(
    ({ from, to }) => to !== from && to !== from - 1,
  );
}

function shuffled<T>(list: readonly T[], random: Random): T[] {
  return Array.from(randomOrder(list.length, random), (index) => list[index]);
}

function askGain(matrix: Matrix, random: Random): Question {
  const order = randomOrder(matrix.n, random);
  const choices = choicesFrom(matrix, order);
  const sums = distinctMoves(choices).filter(
    ({ from, to }) => Math.abs(to - from) > 1 && Math.abs(to - from) <= LONGEST_SUM,
  );
  return { kind: 'gain', order, choices, move: sums[random.uniform(sums.length)], options: [] };
}

/** If an order and its reverse are both local minima, every pair is even and no order has a move. */
function improvableOrder(matrix: Matrix, random: Random): Order {
  const order = randomOrder(matrix.n, random);
  return choicesFrom(matrix, order).greedy ? order : order.reverse();
}

/** Yes and no are equally likely. A no is one step short of a minimum, so that it looks like one. */
function askMinimum(matrix: Matrix, random: Random): Question {
  const path = [improvableOrder(matrix, random)];
  const scan = plainScan(matrix, path[0]);
  for (let move = scan.choose('cautious'); move; move = scan.choose('cautious')) {
    scan.apply(move);
    path.unshift(path[0].slice());
    applyMove(path[0], move.from, move.to);
  }
  const order = path[random.fraction() < 0.5 ? 1 : 0] ?? path[0];
  const choices = choicesFrom(matrix, order);
  const move = distinctMoves(choices).reduce((best, other) => (other.gain > best.gain ? other : best));
  return { kind: 'minimum', order, choices, move, options: [] };
}

/** Prefers an order where the two methods differ and the answer needs no rule for ties. */
function askMove(matrix: Matrix, method: DescentMethod, random: Random): Question {
  for (let tried = 1; ; tried++) {
    const order = improvableOrder(matrix, random);
    const choices = choicesFrom(matrix, order);
    const move = choices[method];
    if (!move) return askMinimum(matrix, random);
    const all = shuffled(distinctMoves(choices), random);
    const wrong = all.filter(({ gain }) => gain !== move.gain);
    const rival = wrong.find(({ gain }) => descentMethods.some((other) => choices[other]?.gain === gain));
    if (wrong.length === 0 || (tried < TRIES && (!rival || wrong.length < all.length - 1))) continue;
    // The likely slips: the other method's move, a near miss, and a move that gains nothing.
    const near = wrong.toSorted((a, b) => Math.abs(a.gain - move.gain) - Math.abs(b.gain - move.gain))[0];
    const useless = wrong.find(({ gain }) => gain <= 0);
    const offered = [...new Set([move, rival, near, useless, ...wrong])].filter((one) => one !== undefined);
    return { kind: method, order, choices, move, options: shuffled(offered.slice(0, OPTIONS), random) };
  }
}

/** Question `number` of the series that `seed` chooses. The matrix needs at least three items. */
export function questionOf(matrix: Matrix, kind: QuestionKind, seed: number, number: number): Question {
  // Neighbouring seeds give related streams, so the two numbers are spread over the whole range.
  const random = new Random(new Random(seed).next() + Math.imul(number, 0x9e3779b1));
  if (kind === 'gain') return askGain(matrix, random);
  return kind === 'minimum' ? askMinimum(matrix, random) : askMove(matrix, kind, random);
}
