import { once } from 'node:events';
import { join } from 'node:path';
import { version } from '../../package.json';
import { InputError } from '../core/inputError';
import { builtIns } from '../core/methods';
import { endOf, movesOf, type Origin, type RunEnd } from '../core/methods/running';
import type { Table } from '../core/table';
import { conditionsNamed } from '../library/namedConditions';
import { reportOf } from '../library/report';
import { bestSolution, type Solution } from '../library/solution';
import { isSearch, methods } from '../search/methods';
import { explanationCsv, explanationText } from './explain';
import { bin, installedSolver, root } from './installed';
import { jsonText } from './json';
import { seedNumber, UsageError } from './knuthOptions';
import { helpText, readOptions, usageText, type Options } from './options';
import { loadProblem, type Problem } from './problem';
import { descents, searches, watchForStop } from './solve';
import { proofSummary, roundLine, searchSummary, trialLine } from './summaries';
import { heading, printable, transcript, type Transcribed } from './transcript';

const report = (line: string): void => console.error(printable(line));

/** Writes in large pieces, but often enough for a long run to show that it is alive. */
async function print(pieces: Iterable<string> | AsyncIterable<string>): Promise<void> {
  let pending = '';
  let printedAt = 0;
  try {
    for await (const piece of pieces) {
      pending += piece;
      if (pending.length < 65_536 && performance.now() - printedAt < 100) continue;
      await new Promise((written) => process.stdout.write(pending, written));
      pending = '';
      printedAt = performance.now();
    }
  } finally {
    if (!process.stdout.write(pending)) await once(process.stdout, 'drain');
  }
}

const printsText = ({ values }: Options): boolean => !values.json && !values.csv;

/** What is printed once the solving is over. `summary` is how the text begins. */
function* closing(table: Table, { values }: Options, solution: Solution, summary = ''): Generator<string> {
  if (values.json) yield jsonText(reportOf(table, solution, values.explain === true));
  else if (values.csv) yield* explanationCsv(table, solution);
  else {
    yield summary;
    if (values.explain) yield* explanationText(table, solution);
  }
}

async function prove(problem: Problem, options: Options): Promise<void> {
  const { table } = problem;
  const { seconds, mems = Infinity, t, values, ignored } = options;
  const conditions = conditionsNamed(table.labels, options.named);
  if (ignored.length > 0)
    report(`Notice: --prove makes one proof, by methods of its own. Ignored: ${ignored.join(', ')}.`);
  if (printsText(options)) await print([heading(problem, t, 'Cutting planes and branching')]);
  const solution = await bestSolution(table, {
    seconds,
    mems,
    conditions,
    seed: seedNumber(t),
    solver: installedSolver,
    stopped: watchForStop(),
    ties: values.explain === true && !values.csv,
    onProgress(best) {
      if (best.searching) return;
      if (options.verbosity > 0 && printsText(options)) process.stdout.write(roundLine(table, best));
      else if (process.stderr.isTTY)
        process.stderr.write(`\x1b[K${roundLine(table, best).trim()} Ctrl-C stops.\r`);
    },
  });
  if (process.stderr.isTTY) process.stderr.write('\x1b[K');
  return print(closing(table, options, solution, proofSummary(table, solution)));
}

/** Prints one run for each repetition. */
async function repeat(
  problem: Problem,
  options: Options,
  method: Transcribed & { endOf: (origin: Origin) => RunEnd | Promise<RunEnd> },
): Promise<void> {
  const { table } = problem;
  if (!printsText(options))
    return print(closing(table, options, await descents(table.matrix, method.endOf, options)));
  const explain = (best: Solution['best']): Iterable<string> =>
    options.values.explain ? explanationText(table, { best }) : [];
  return print(transcript(problem, method, options, explain));
}

async function solve(problem: Problem, options: Options): Promise<void> {
  const { table } = problem;
  const { method, values, t } = options;
  if (values.prove) return prove(problem, options);
  if (typeof values.rule === 'string') {
    const { withRule } = await import('./rule');
    return withRule(values.rule, table, bin, (referee) =>
      repeat(problem, options, {
        id: 'own',
        async *stretchesOf(origin) {
          for await (const move of referee.moves(origin)) yield [move];
        },
        endOf: (origin) => referee.endOf(origin),
      }),
    );
  }
  if (!isSearch(method) && !(options.seconds ?? options.mems)) {
    const { moves } = builtIns[method];
    return repeat(problem, options, {
      id: method,
      stretchesOf: (origin) => [movesOf(moves, origin)],
      endOf: (origin) => endOf(moves, origin),
    });
  }

  if (printsText(options)) await print([heading(problem, t, methods[method].name)]);
  const solution = await searches(table.matrix, options, async (trial, end) => {
    if (printsText(options)) await print([options.r > 1 ? trialLine(table, method, trial, end) : '\n']);
  });
  return print(closing(table, options, solution, searchSummary(table, solution)));
}

async function main(words: string[]): Promise<void> {
  const options = readOptions(words);
  if (options.values.help) return print([helpText]);
  if (options.values.version) return print([`${version}\n`]);
  if (!options.command) return solve(await loadProblem(options, report), options);
  const site = join(root, 'dist');
  const { host, out = '', link, data, rule, input } = options.values as Record<string, string | undefined>;
  if (options.command === 'serve') {
    const { serve, whereServed } = await import('./serve');
    return print([whereServed(await serve(site, options.port ?? 4173, host))]);
  }
  const { writePage } = await import('./page');
  const table = input === undefined ? undefined : (await loadProblem(options, report)).table;
  return print([await writePage(site, { out, link, data, rule, table })]);
}

// A reader that has seen enough, such as head, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') report(`econ-order: cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

main(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof UsageError) process.stderr.write(usageText(error));
  else if (error instanceof InputError) `econ-order: ${error.message}`.split('\n').forEach(report);
  else console.error('econ-order:', error);
  process.exitCode = error instanceof UsageError ? 254 : 1;
});
