// A rule runs in a thread of its own, the guest. Nothing there can be trusted, since the rule may have changed
// it. So the guest only names moves, and the referee, in another thread, checks them and computes their gains.
import type { Origin } from '../../core/methods/running';
import type { Table } from '../../core/table';

/** What the rule gets to know of a table. */
export type Numbers = Pick<Table, 'matrix' | 'decimals'>;

export type Request =
  | ({ readonly kind: 'load'; readonly script: string } & Numbers)
  | ({ readonly kind: 'begin' } & Omit<Origin, 'matrix'>)
  /** Asks for the next REPLIES picks of the run, or as many as are left. */
  | { readonly kind: 'more' };

export const REPLIES = 1024;
export const LONGEST_MESSAGE = 300;
/** How many of a run's printed lines are kept. */
export const LOG_LINES = 200;

/** What a rule has printed while it chose the move from this step. */
export interface LogLine {
  readonly step: number;
  readonly text: string;
}

/** Each pick is sent at once, so that none is lost if the rule then hangs. `mems` is what it cost to make. */
export type Reply =
  | { readonly kind: 'pick'; readonly from: number; readonly to: number; readonly mems: number }
  | { readonly kind: 'end'; readonly mems: number }
  | ({ readonly kind: 'log' } & LogLine)
  | { readonly kind: 'fault'; readonly message: string; readonly line?: number };

/** One end of a MessageChannel, in a browser or in Node. */
export interface Port {
  postMessage(message: Request | Reply): void;
  onmessage: ((event: MessageEvent) => void) | null;
}

/** The function that a prepared script calls with each value that it returns or throws, and the line. */
export const MARK = '$$mark';

/** Ends the rule's address in a stack trace, so that its frames can be told from ours. */
export const runSuffix = (run: number): string => `?run=${run}`;
export const FRAME = /\?run=\d+:(\d+)/;

export function isMove(from: unknown, to: unknown, n: number): boolean {
  const isPosition = (p: unknown): boolean => typeof p === 'number' && Number.isInteger(p) && p >= 0 && p < n;
  return isPosition(from) && isPosition(to) && from !== to;
}
