// The side on which a rule runs. See protocol.ts.
import { ChargedRandom } from '../../core/random';
import { runSeed, type Origin } from '../../core/methods/running';
import type { Move } from '../../core/move';
import { scoreOf } from '../../core/order';
import { walk } from '../../core/walk';
import { moveList } from './moveList';
import { printed, spelled } from './printed';
import {
  FRAME,
  isMove,
  LOG_LINES,
  REPLIES,
  type Numbers,
  type Port,
  type Reply,
  type Request,
} from './protocol';

/** Makes a fresh copy of the rule's module, so that no run sees what another has left in its variables. */
export type Load = (mark: (line: number, value: unknown) => unknown) => Promise<{ default?: unknown }>;

/** An answer that is no move. Its line is the one that returned it. */
class BadAnswer extends Error {}

/** How far the run under way has come. */
interface Progress {
  step: number;
  lines: number;
}

function checked(answer: unknown, n: number): Pick<Move, 'from' | 'to'> {
  if (answer instanceof Promise) throw new BadAnswer('A rule must answer at once, so it cannot be async.');
  const { from, to } = Object(answer) as Move;
  if (isMove(from, to, n)) return { from, to };
  if (from === undefined && to === undefined) {
    const what =
      typeof answer !== 'object'
        ? spelled(answer)
        : Array.isArray(answer)
          ? 'an array'
          : 'an object without from and to';
    throw new BadAnswer(
      `The rule returned ${what}. Return a move such as { from: 1, to: 0 }, or nothing to end the run.`,
    );
  }
  const text = [from, to].find((position: unknown) => typeof position === 'string');
  const remedy =
    text === undefined
      ? `Both are positions from 0 to ${n - 1}, and they must differ.`
      : `A position must be a number, and ${spelled(text)} is text. Leave out the quotes, or use Number(…).`;
  throw new BadAnswer(`There is no move from ${spelled(from)} to ${spelled(to)}. ${remedy}`);
}

async function* replies(
  load: Load,
  { matrix, decimals }: Numbers,
  origin: Omit<Origin, 'matrix'>,
  progress: Progress,
): AsyncGenerator<Reply, void> {
  const account = { mems: 0 };
  const stream = new ChargedRandom(runSeed(origin), account);
  const random = (): number => stream.fraction();
  // Many reach for this first, and their runs must replay too.
  Math.random = random;
  const unit = Number(`1e${decimals}`);
  let score = scoreOf(matrix, origin.start);
  let marked: number | undefined;
  let mems = 0;
  try {
    const { default: choose } = await load((line, value) => {
      marked = line;
      return value;
    });
    if (typeof choose !== 'function') throw new BadAnswer('The default export must be a function.');
    const moves = walk({ matrix, start: origin.start, account, unit }, (here) => {
      marked = undefined;
      account.mems = 0;
      const answer: unknown = choose({
        moves: moveList(matrix, here, account, unit),
        order: listOf(here.order),
        score: score / unit,
        step: progress.step,
        random,
      });
      mems = account.mems;
      if (answer === undefined || answer === null) return undefined;
      const { from, to } = checked(answer, matrix.n);
      return here.moveOf(from, to);
    });
    for (const { from, to, gain } of moves) {
      yield { kind: 'pick', from, to, mems };
      score -= gain;
      progress.step++;
    }
    yield { kind: 'end', mems };
  } catch (error) {
    if (error instanceof BadAnswer) yield { kind: 'fault', message: error.message, line: marked };
    else if (!(error instanceof Error))
      yield { kind: 'fault', message: `The rule threw ${spelled(error)}.`, line: marked };
    else {
      // Safari leaves evaluated code out of the stack trace, but names the line.
      const line = FRAME.exec(error.stack ?? '')?.[1] ?? (error as { line?: number }).line;
      yield { kind: 'fault', message: String(error), line: line === undefined ? undefined : Number(line) };
    }
  }
}

/** Far quicker than Array.from. */
function listOf(order: Int32Array): number[] {
  const list = new Array<number>(order.length);
  for (let p = 0; p < order.length; p++) list[p] = order[p];
  return list;
}

/**
 * Answers a referee. `loader` turns the script that it sends into a way to load the rule.
 * Returns a stand-in for console.log, which prints to the referee.
 */
export function serveRule(
  port: Port,
  loader = (script: string): Load =>
    (mark) =>
      ((0, eval)(script) as Load)(mark),
): (...values: unknown[]) => void {
  let progress: Progress = { step: 0, lines: 0 };
  let begin: ((origin: Omit<Origin, 'matrix'>) => AsyncGenerator<Reply, void>) | undefined;
  let run: AsyncGenerator<Reply, void> | undefined;
  port.onmessage = async ({ data: request }: MessageEvent<Request>) => {
    if (request.kind === 'load')
      begin = (origin) =>
        replies(loader(request.script), request, origin, (progress = { step: 0, lines: 0 }));
    else if (request.kind === 'begin') run = begin?.(request);
    else
      for (let sent = 0, asked = run; asked && sent < REPLIES; sent++) {
        const { done, value } = await asked.next();
        if (done) return;
        port.postMessage(value);
      }
  };
  return (...values) => {
    // One line too many tells the referee that there were more.
    if (progress.lines++ <= LOG_LINES)
      port.postMessage({ kind: 'log', step: progress.step, text: printed(values) });
  };
}
