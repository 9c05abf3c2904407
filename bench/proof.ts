// Proof times against their targets: node tooling/run.js bench/proof.ts [PART OF A NAME]
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { buildMatrix, offDiagonalTotal, type Matrix } from '../src/core/matrix';
import { identityOrder } from '../src/core/order';
import { withoutPause } from '../src/core/slices';
import { paleyTournament } from '../src/datasets/generatedTables';
import { economyTable } from '../src/datasets/sectors';
import { readEconDat } from '../src/formats/matrices/econDat';
import { readTable } from '../src/formats/read';
import type { Result } from '../src/library/econ-order';
import { optimaOf } from '../src/proof/explain/optima';
import { proveToEnd } from '../src/proof/prove';
import { loadSolver, type Solver } from '../src/proof/cuts/solver';
import { hasSharedData, NO_SHARED_DATA, sharedPath, sharedRows, sharedText } from '../src/testing/sharedData';
import { printRow } from './printRow';
import { report } from './report';

interface Case {
  readonly name: string;
  readonly matrix: Matrix;
  readonly optimum: number;
  readonly targetSeconds?: number;
}

const SECTORS_OPTIMUM = 456_295;
const GIVE_UP_SECONDS = 120;
const MOST_MB = 300;
const targetOfSet: Record<string, number | undefined> = { IO: 1, SGB: 20 };

async function* cases(): AsyncGenerator<Case> {
  const { matrix: sectors } = economyTable(readEconDat(sharedText('econ.dat')), 79, 0);
  yield { name: '79 sectors', matrix: sectors, optimum: SECTORS_OPTIMUM, targetSeconds: 3 };
  yield { name: 'Paley 19', matrix: paleyTournament(19).matrix, optimum: 64, targetSeconds: 3 };
  yield { name: 'Paley 23', matrix: paleyTournament(23).matrix, optimum: 92, targetSeconds: 3 };
  for (const row of sharedRows('lolib/best-known.tsv')) {
    if (row.proven_optimal !== 'yes') continue;
    const name = `${row.set}/${row.instance}`;
    const { matrix } = (await readTable(readFileSync(sharedPath(`lolib/${name}`)), row.instance)).table;
    const optimum = offDiagonalTotal(matrix) - Number(row.best_above_diagonal);
    // usa79 is the 79 sectors in net flows.
    yield { name, matrix, optimum, targetSeconds: row.instance === 'usa79' ? 3 : targetOfSet[row.set] };
  }
}

function secondsSince(before: NodeJS.CpuUsage): number {
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** Counts the best orders of the largest matrices, and gives the peak of a process that has just proved one. */
function countOptima(): void {
  const counts = [
    ['Paley 23', paleyTournament(23).matrix, 253n],
    ['23 zeros', buildMatrix(23, () => 0), 25_852_016_738_884_976_640_000n],
  ] as const;
  for (const [name, matrix, expected] of counts) {
    const before = process.cpuUsage();
    const { count } = withoutPause(optimaOf(matrix, identityOrder(matrix.n)));
    const figure = `${count} in ${secondsSince(before).toFixed(2)} s`;
    report(`best orders of ${name}`, figure, String(expected), count === expected);
  }
  const peak = process.resourceUsage().maxRSS / 1024;
  report('peak memory so far', `${peak.toFixed(0)} MB`, `under ${MOST_MB}`, peak < MOST_MB);
}

const TRIALS = 5;

/** What `--prove --json` prints, from a process of its own. Its `solveMs` includes loading the solver. */
function proved(words: readonly string[]): Result {
  const command = ['bin/econ-order.js', '--prove', '--json', ...words];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe' })) as Result;
}

/** Sparse graphs, and conditions with their price, each against the free 79 sectors in alternating trials. */
function compareWithSectors(): void {
  const { order } = proved([]);
  const at = (position: number): string => `#${order[position - 1] + 1}`;
  const before = (...chain: number[]): string[] => ['--before', chain.map(at).join(' > ')];
  // Each goes against the best order, whose positions it names.
  const conditions = {
    '79 first, 1 last, 60 before 20': ['--top', at(79), '--bottom', at(1), ...before(60, 20)],
    '79 before 1, 60 before 20, 45 before 35': [...before(79, 1), ...before(60, 20), ...before(45, 35)],
    '70 before 50 before 30 before 10': before(70, 50, 30, 10),
  };
  const rivals = [
    ...sharedRows('graphs/optima.tsv').map(({ file, optimum }) => ({
      name: file,
      words: ['--input', sharedPath(`graphs/${file}`)],
      isRight: ({ optimal, score }: Result) => optimal && score === Number(optimum),
      most: 1,
    })),
    ...Object.entries(conditions).map(([name, words]) => ({
      name,
      words,
      isRight: ({ score, price }: Result) => price === score - SECTORS_OPTIMUM,
      most: 3,
    })),
  ];
  const trials = Array.from({ length: TRIALS }, () => [[], ...rivals.map(({ words }) => words)].map(proved));
  const least = (column: number): number => Math.min(...trials.map((trial) => trial[column].solveMs));
  console.log(
    `\nAgainst the ${least(0).toFixed(0)} ms of the 79 sectors, by the least solveMs of ${TRIALS}:`,
  );
  rivals.forEach(({ name, isRight, most }, index) => {
    const ratio = least(index + 1) / least(0);
    const right = trials.every((trial) => isRight(trial[index + 1]));
    report(name, `${ratio.toFixed(2)} times${right ? '' : ', WRONG'}`, String(most), right && ratio <= most);
  });
}

if (!hasSharedData) throw new Error(`This benchmark ${NO_SHARED_DATA}.`);
let loading: Promise<Solver> | undefined;
const solver = (): Promise<Solver> => (loading ??= loadSolver());

console.log('Processor seconds. The first row includes loading and compiling the solver.');
printRow('table', 'n', 'score', 'rounds', 'cuts', 'branches', 'M mems', 'seconds', 'target', 'verdict');
for await (const { name, matrix, optimum, targetSeconds } of cases()) {
  if (!name.includes(process.argv[2] ?? '')) continue;
  const before = process.cpuUsage();
  const last = await proveToEnd(matrix, { solver, seconds: GIVE_UP_SECONDS });
  const seconds = secondsSince(before);
  let verdict = seconds <= (targetSeconds ?? Infinity) ? 'ok' : 'SLOW';
  if (last.lowerBound < last.score) verdict = 'UNPROVED';
  else if (last.score !== optimum) verdict = 'WRONG';
  if (verdict !== 'ok') process.exitCode = 1;
  const work = [last.round, last.cutsAdded, last.branchesDone, Math.round(last.mems / 1e6)];
  printRow(name, matrix.n, last.score, ...work, seconds.toFixed(2), targetSeconds ?? '-', verdict);
  if (name === 'Paley 23') countOptima();
}
if ('graphs and conditions'.includes(process.argv[2] ?? '')) compareWithSectors();
