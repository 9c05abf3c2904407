import type { Matrix } from '../matrix';
import { applyMove, type Step } from '../move';
import { randomStarts, scoreOf, type Order } from '../order';
import { Random } from '../random';
import type { MoveGenerator, Setup, StepMethod } from './method';

/** All that decides a method's run. */
export interface Origin {
  readonly matrix: Matrix;
  readonly start: Order;
  /** Knuth's t. */
  readonly seed: number;
  /** From 1. */
  readonly repetition: number;
}

/** Where a run stands after some steps. */
export interface Checkpoint {
  readonly order: Order;
  readonly steps: number;
}

/** A run's result is its last order, even if it has passed a better one. */
export interface RunEnd extends Checkpoint {
  readonly score: number;
}

/** 2³² over the golden ratio, whose multiples lie far apart. Links replay by it, so it must never change. */
const SPREAD = 0x9e3779b1;

/** Each repetition draws from a stream of its own, so that it can be run without those before it. */
export const runSeed = ({ seed, repetition }: Pick<Origin, 'seed' | 'repetition'>): number =>
  seed ^ Math.imul(repetition, SPREAD);

class SeededSetup implements Setup {
  readonly matrix: Matrix;
  readonly start: Order;
  readonly account = { mems: 0 };
  private stream?: Random;

  constructor(private readonly origin: Origin) {
    this.matrix = origin.matrix;
    this.start = origin.start;
  }

  /** Seeding takes as long as a whole descent on a small matrix, and most methods never draw. */
  get random(): Random {
    return (this.stream ??= new Random(runSeed(this.origin)));
  }
}

export const movesOf = (generate: MoveGenerator, origin: Origin): Generator<Step, void> =>
  generate(new SeededSetup(origin));

/** The moves that are left of a run that was stopped. */
export function movesAfter(
  { moves, memoryless }: Pick<StepMethod, 'moves' | 'memoryless'>,
  origin: Origin,
  { order, steps }: Checkpoint,
): Generator<Step, void> {
  if (memoryless) return movesOf(moves, { ...origin, start: order });
  const replay = movesOf(moves, origin);
  for (let step = 0; step < steps; step++) replay.next();
  return replay;
}

export function endOf(generate: MoveGenerator, origin: Origin): RunEnd {
  const order = origin.start.slice();
  let steps = 0;
  for (const { from, to } of movesOf(generate, origin)) {
    applyMove(order, from, to);
    steps++;
  }
  return { order, steps, score: scoreOf(origin.matrix, order) };
}

/** Repetitions 1 to `count`, from Knuth's starts. */
export function* originsOf(matrix: Matrix, seed: number, count: number): Generator<Origin, void> {
  const starts = randomStarts(matrix.n, seed);
  for (let repetition = 1; repetition <= count; repetition++)
    yield { matrix, start: starts.next().value, seed, repetition };
}
