// The side that a rule cannot reach. See protocol.ts.
import type { Checkpoint, Origin, RunEnd } from '../../core/methods/running';
import { applyMove, gainOf, type Move } from '../../core/move';
import { scoreOf } from '../../core/order';
import { grouped } from '../../core/words';
import { ruleFault } from './fault';
import {
  isMove,
  LOG_LINES,
  LONGEST_MESSAGE,
  REPLIES,
  type LogLine,
  type Numbers,
  type Port,
  type Reply,
} from './protocol';
import { remarkOnEnd } from './remark';

/** A run that makes this many moves without a new lowest score is taken to be endless. No descent does. */
const IDLE_MOVES = 100_000;
const TICK_MS = 250;

/** How long one pick may take. At 2,000 items, sorting all four million moves takes several seconds. */
const patienceOf = (n: number): number => 5 + Math.floor((n * n) / 200_000);

/** One answer of the rule, and the mems that it cost. The last of a run has no move. */
export interface Answer {
  readonly move?: Move;
  readonly mems: number;
}

/** Has a rule make one run after another. After a fault, or a run left unfinished, the guest is of no more use. */
export class Referee {
  /** What the rule has printed in its latest run. */
  log: readonly LogLine[] = [];
  /** Hears of a run that ends where a move still gains. */
  onRemark?: (remark: string) => void;
  private inbox: unknown[] = [];
  private wake = (): void => undefined;

  constructor(
    private readonly port: Port,
    script: string,
    private readonly numbers: Numbers,
  ) {
    const { matrix, decimals } = numbers;
    port.onmessage = ({ data }) => this.hear(data);
    port.postMessage({ kind: 'load', script, matrix, decimals });
  }

  /** Whoever started the guest reports its death here. */
  lose(message: string): void {
    this.hear({ kind: 'fault', message } satisfies Reply);
  }

  /** Yields each answer, and then throws an InputError if the rule has a fault. */
  async *answers({ matrix, start, seed, repetition }: Origin): AsyncGenerator<Answer, void> {
    const { n } = matrix;
    const order = start.slice();
    let [step, gained, mostGained, bestStep] = [0, 0, 0, 0];
    const fault = (cause: string, line?: number): Error => ruleFault(cause, { line, step, repetition });
    this.log = [];
    this.port.postMessage({ kind: 'begin', start, seed, repetition });
    for (;;) {
      if (step % REPLIES === 0) this.port.postMessage({ kind: 'more' });
      const replies = await this.replies(patienceOf(n));
      if (replies.length === 0)
        throw fault(
          `The rule gave no answer in ${patienceOf(n)} seconds, so it was stopped. Does one of its loops never end?`,
        );
      for (const reply of replies.map((data) => Object(data) as Reply)) {
        if (reply.kind === 'fault')
          throw fault(
            String(reply.message).slice(0, LONGEST_MESSAGE),
            Number.isInteger(reply.line) ? reply.line : undefined,
          );
        const possible = reply.kind === 'end' || (reply.kind === 'pick' && isMove(reply.from, reply.to, n));
        if (!possible || !Number.isSafeInteger(reply.mems) || reply.mems < 0)
          throw fault('The rule has tampered with the code that runs it.');
        if (reply.kind === 'end') {
          const remark = this.onRemark && remarkOnEnd(this.numbers, order, step);
          if (remark) this.onRemark?.(remark);
          return yield { mems: reply.mems };
        }
        if (step - bestStep === IDLE_MOVES)
          throw fault(
            `The rule made ${grouped(IDLE_MOVES)} moves without reaching a new lowest score, so it was stopped. To end a run, return nothing.`,
          );
        const { from, to, mems } = reply;
        const gain = gainOf(matrix, order, from, to);
        yield { move: { from, to, gain }, mems };
        applyMove(order, from, to);
        step++;
        gained += gain;
        if (gained > mostGained) [mostGained, bestStep] = [gained, step];
      }
    }
  }

  async *moves(origin: Origin): AsyncGenerator<Move, void> {
    for await (const { move } of this.answers(origin)) if (move) yield move;
  }

  /** The moves that are left of a stopped run. A rule may remember anything, so the run is made again. */
  async *movesAfter(origin: Origin, stop: Checkpoint): AsyncGenerator<Move, void> {
    const order = origin.start.slice();
    const moves = this.moves(origin);
    let step = 0;
    for (; step < stop.steps; step++) {
      const { done, value } = await moves.next();
      if (done) break;
      applyMove(order, value.from, value.to);
    }
    if (step < stop.steps || order.join() !== stop.order.join())
      throw ruleFault('The rule made other moves this time, so its run cannot go on. Run it anew.');
    yield* moves;
  }

  async endOf(origin: Origin): Promise<RunEnd> {
    const order = origin.start.slice();
    let steps = 0;
    for await (const { from, to } of this.moves(origin)) {
      applyMove(order, from, to);
      steps++;
    }
    return { order, steps, score: scoreOf(origin.matrix, order) };
  }

  private hear(data: unknown): void {
    const reply = Object(data) as Reply;
    if (reply.kind !== 'log') {
      this.inbox.push(data);
      return this.wake();
    }
    // Printing is no answer, so a loop that prints for ever is stopped like any other.
    const { log } = this;
    const text =
      log.length < LOG_LINES ? String(reply.text) : `(Only the first ${LOG_LINES} lines are kept.)`;
    if (log.length <= LOG_LINES)
      this.log = [...log, { step: Number(reply.step), text: text.slice(0, LONGEST_MESSAGE) }];
  }

  /** All that has come in, or nothing after so many seconds of silence. */
  private async replies(seconds: number): Promise<unknown[]> {
    // Ticks are counted, and not the time, so that a computer that has slept does not blame the rule.
    for (let ticks = 0; this.inbox.length === 0 && ticks * TICK_MS < 1000 * seconds; ticks++)
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, TICK_MS);
        this.wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    return this.inbox.splice(0);
  }
}
