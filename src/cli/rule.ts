import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel, Worker } from 'node:worker_threads';
import { InputError, messageOf } from '../core/inputError';
import { hasImports, prepareRule } from '../search/rule/prepare';
import type { Numbers, Port } from '../search/rule/protocol';
import { Referee } from '../search/rule/referee';
import { printable } from './transcript';

/** Starts the rule in this file, with the user's rights but in a thread that can be ended, and gives it to `use`. */
export async function withRule(
  path: string,
  numbers: Numbers,
  bin: string,
  use: (referee: Referee) => Promise<void>,
): Promise<void> {
  const text = await readFile(path, 'utf8').catch((error: unknown) => {
    throw new InputError(`Cannot read the rule ${path}: ${messageOf(error)}`);
  });
  const { port1, port2 } = new MessageChannel();
  let thread: Worker | undefined;
  try {
    const url = hasImports(text) ? pathToFileURL(path).href : undefined;
    const referee = new Referee(port1 as unknown as Port, url ? '' : prepareRule(text), numbers);
    thread = new Worker(join(bin, 'rule-thread.js'), {
      workerData: { port: port2, url },
      transferList: [port2],
      stdout: true,
    });
    // What a rule prints must not spoil the JSON.
    thread.stdout.pipe(process.stderr);
    thread.on('error', (error) => referee.lose(String(error)));
    thread.on('exit', () => referee.lose('The rule ended its own thread.'));
    referee.onRemark = (remark) => {
      process.stderr.write(`${printable(path)}: ${remark}\n`);
      // Once is enough, however many repetitions there are.
      referee.onRemark = undefined;
    };
    await use(referee);
  } catch (error) {
    throw error instanceof InputError ? new InputError(printable(`${path}: ${error.message}`)) : error;
  } finally {
    await thread?.terminate();
    port1.close();
  }
}
