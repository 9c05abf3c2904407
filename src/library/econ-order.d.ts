// All that the package promises. It is shipped as it is, and the source is checked against it.
// Every number is in the table's real units. Bad input throws an error named 'InputError' that gives the cause.

/** A square table of flows, made by `table`, `readTable` or `example`. It never changes. */
export interface Table {
  readonly n: number;
  readonly labels: readonly string[];
  /** `rows[a][b]` is the flow from item a to item b. */
  readonly rows: readonly (readonly number[])[];
}

/** Each item's index in `labels`, from first to last. */
export type Order = ArrayLike<number>;

/** Labels are 1, 2, 3 and so on unless they are given. */
export function table(rows: readonly ArrayLike<number>[], options?: { labels?: readonly string[] }): Table;

/** Corrections to what is guessed about a file. A column is named by its header, its letter, or its number from 1. */
export interface ReadOptions {
  sheet?: string | number;
  layout?: 'matrix' | 'edges' | 'matches' | 'ballots';
  block?: string;
  labels?: string | number;
  header?: boolean;
  from?: string | number;
  to?: string | number;
  weight?: string | number;
  weighted?: boolean;
  scores?: readonly string[];
  /** The columns of ballots, such as 'B:F', that hold ranks, ratings (highest is best) or names by place. */
  ranks?: string;
  ratings?: string;
  choices?: string;
  count?: 'goals' | 'wins';
  unranked?: 'ignored' | 'last';
  where?: readonly { column: string; value: string }[];
  keepAll?: boolean;
  transpose?: boolean;
  drop?: readonly ItemName[];
  decimalMark?: '.' | ',';
  delimiter?: string;
  encoding?: string;
}

export interface Reading {
  table: Table;
  /** What deserves a second look, what was guessed, and what was left out, in whole sentences. */
  notices: string[];
  guesses: string[];
  leftOut: string[];
}

/** Reads the content of a file in any format that the page reads. */
export function readTable(
  content: string | Uint8Array | ArrayBuffer,
  options?: ReadOptions,
): Promise<Reading>;

/** A built-in table, such as 'econ' or 'football'. `n` and `s` are Knuth's size and seed, where they apply. */
export function example(id: string, options?: { n?: number; s?: number }): Promise<Table>;

/** The flow that runs backward in an order, by default the table's own. */
export function score(table: Table, order?: Order): number;

export interface StepsOptions {
  /** By default 'cautious'. */
  method?: 'cautious' | 'greedy' | 'first' | 'random' | 'annealing';
  /** Knuth's t. By default 0. */
  seed?: number;
  /** 'sorted' is by falling net outflow. By default the seed's random order. */
  start?: 'given' | 'sorted' | Order;
}

/** The item at position `from` was put at position `to`. `score` and `order` are those after the move. */
export interface Step {
  from: number;
  to: number;
  gain: number;
  score: number;
  order: number[];
}

/** The moves of one run, each computed when it is asked for. */
export function steps(table: Table, options?: StepsOptions): Generator<Step, void>;

/** A label, an index from 0, or a place from 1 such as '#3'. */
export type ItemName = string | number;

export interface SolveOptions {
  /** With neither limit, the work ends by itself. With `mems` alone, the result is the same on any machine. */
  seconds?: number;
  mems?: number;
  /** For the search that a large table gets. */
  seed?: number;
  /** Aborting gives the best order so far, and throws nothing. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  top?: ItemName;
  bottom?: ItemName;
  /** Chains of items that must stand in that sequence, each as ['A', 'B', 'C'] or as 'A > B > C'. */
  before?: string | readonly (string | readonly ItemName[])[];
}

export interface Progress {
  score: number;
  order: number[];
  /** No order that meets the conditions scores less. */
  lowerBound: number;
  optimal: boolean;
}

export interface Explanation {
  /** Heaviest first. `forced` marks a flow that runs against a condition. */
  backward: { from: number; to: number; flow: number; forced?: boolean }[];
  /** The share of the flow that runs forward, unless an entry is negative or all are 0. */
  linearity?: number;
  /** Once optimal, for up to 23 items: the number of best orders, as a string beyond 2⁵³. */
  optima?: number | string;
  /** With `optima`: each item's earliest and latest position in them. */
  positions?: [number, number][];
  /** The score of the table's own order. */
  givenScore: number;
  /** The strongly connected components of the flows, first to last, unless an entry is negative. */
  blocks?: number[][];
  /** The nodes of a graph that have an arc to themselves, if any do. No score counts those. */
  selfArcs?: number[];
}

export interface Result extends Progress, Explanation {
  n: number;
  labels: string[];
  offDiagonal: number;
  pairwiseBound: number;
  /** One entry, whose steps are the rounds of the proof. */
  runs: { score: number; steps: number }[];
  solveMs: number;
  /** If digits had to be dropped: their greatest effect on a score. */
  rounding?: number;
  provedBy?: ('cycles' | 'cuts' | 'branching' | 'subsets')[];
  /** With conditions: the score less the optimum without them, where both are proved. */
  price?: number;
}

/** Finds the best order and proves it, or gives the best that it found with a true bound. */
export function solve(table: Table, options?: SolveOptions): Promise<Result>;
