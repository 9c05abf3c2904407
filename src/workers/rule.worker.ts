// Referees the user's rule, which runs in a sandbox, or reads a run from a file. The first message brings the port
// to the sandbox, and one call follows.
import { InputError } from '../core/inputError';
import type { Landscape } from '../core/landscape';
import type { Checkpoint, Origin } from '../core/methods/running';
import type { Move } from '../core/move';
import type { Order } from '../core/order';
import type { Table } from '../core/table';
import { batches, type MoveBatch } from '../core/trace';
import { prepareRule } from '../search/rule/prepare';
import type { LogLine, Numbers } from '../search/rule/protocol';
import { Referee } from '../search/rule/referee';
import { ruleLandscape } from '../search/rule/ruleLandscape';
import { ruleTrial } from '../search/rule/ruleTrial';
import type { Trial } from '../search/standings';
import { originsIn, reporter, type Repetition, type Share } from './repetitions';
import { openReplay } from './rule/replay';
import { every, serve } from './serve';

const START_MS = 30_000;

const sandbox = new Promise<MessagePort | undefined>((resolve) => {
  function takePort(event: MessageEvent): void {
    event.stopImmediatePropagation();
    const [port] = event.ports;
    port.onmessage = () => resolve(port);
    setTimeout(() => resolve(undefined), START_MS);
  }
  addEventListener('message', takePort, { once: true });
});

/** Where the user's own moves come from: a rule's code, or a file with a run. */
export type Rule = { readonly text: string } | { readonly file: File };
type RuleInput = Rule & Numbers;
type Labelled = Numbers & Pick<Table, 'labels'>;

/** What there is to say beside a run. */
export interface RunNotes {
  readonly log?: readonly LogLine[];
  readonly remark?: string;
}

async function refereeOf(input: RuleInput): Promise<Referee> {
  if ('file' in input)
    throw new InputError('A file holds one run from one start. Restarts, landscapes and the race need code.');
  const script = prepareRule(input.text);
  const port = await sandbox;
  if (!port) throw new Error('The browser did not start the sandbox that a rule runs in');
  return new Referee(port, script, input);
}

/** Hands on what has come whenever `due` says so, at the end, and before a fault. */
async function* gathered<Value>(
  values: AsyncIterable<Value>,
  due: () => boolean,
): AsyncGenerator<Value[], void> {
  const waiting: Value[] = [];
  try {
    for await (const value of values) {
      waiting.push(value);
      if (due()) yield waiting.splice(0);
    }
  } finally {
    yield waiting;
  }
}

type TraceInput = Labelled & Origin & { resume: Checkpoint };

async function* ruleTrace(input: Rule & TraceInput): AsyncGenerator<MoveBatch | RunNotes> {
  const referee = await refereeOf(input);
  let remark: string | undefined;
  referee.onRemark = (text) => (remark = text);
  for await (const some of gathered(referee.movesAfter(input, input.resume), every(40))) {
    yield* batches(some);
    yield { log: referee.log, remark };
  }
}

async function* fileTrace(input: TraceInput & { file: File }): AsyncGenerator<MoveBatch | RunNotes> {
  const replay = await openReplay(input.file, input, input.start);
  if (replay.start.join() !== input.start.join())
    throw new InputError('The file starts from another order. Press Replay to go there.');
  let step = 0;
  async function* rest(): AsyncGenerator<Move> {
    for (const move of replay.moves) if (step++ >= input.resume.steps) yield move;
  }
  for await (const some of gathered(rest(), every(40))) yield* batches(some);
  yield { remark: replay.summary() };
}

const calls = {
  trace: (input: Rule & TraceInput): AsyncIterable<MoveBatch | RunNotes> =>
    'file' in input ? fileTrace(input) : ruleTrace(input),

  /** The order that a file's run begins with. `start` is the one on show. */
  async *start(input: Labelled & { file: File; start: Order }): AsyncIterable<Order> {
    yield (await openReplay(input.file, input, input.start)).start;
  },

  repetitions(input: RuleInput & Share): AsyncIterable<Repetition[]> {
    async function* ends(): AsyncGenerator<Repetition, void> {
      const [referee, report] = [await refereeOf(input), reporter()];
      for (const origin of originsIn(input)) yield report('own', origin, await referee.endOf(origin));
    }
    return gathered(ends(), every(150));
  },

  async *landscape(input: RuleInput): AsyncIterable<Landscape | string> {
    yield await ruleLandscape(await refereeOf(input), input.matrix);
  },

  async *trial(input: RuleInput & { seed: number; mems: number }): AsyncIterable<Trial> {
    yield* ruleTrial(await refereeOf(input), input.matrix, input, every(120));
  },
};

export type RuleCalls = typeof calls;
serve(calls);
