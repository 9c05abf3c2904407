// Referees the user's rule, which runs in a sandbox. The first message brings the port to it, and one call follows.
import type { Landscape } from '../core/landscape';
import type { Checkpoint, Origin } from '../core/methods/running';
import { batches, type MoveBatch } from '../core/trace';
import { prepareRule } from '../search/rule/prepare';
import type { Numbers } from '../search/rule/protocol';
import { Referee } from '../search/rule/referee';
import { ruleLandscape } from '../search/rule/ruleLandscape';
import { ruleTrial } from '../search/rule/ruleTrial';
import type { Trial } from '../search/standings';
import { originsIn, reporter, type Repetition, type Share } from './repetitions';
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

interface RuleInput extends Numbers {
  readonly text: string;
}

async function refereeOf(input: RuleInput): Promise<Referee> {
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

const calls = {
  async *trace(input: RuleInput & Origin & { resume: Checkpoint }): AsyncIterable<MoveBatch> {
    const moves = (await refereeOf(input)).movesAfter(input, input.resume);
    for await (const some of gathered(moves, every(40))) yield* batches(some);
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
