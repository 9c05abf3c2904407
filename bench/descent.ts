// The SIMD kernel against the plain scan, through the descent generator: node tooling/run.js bench/descent.ts
import process from 'node:process';
import { descend, localMinimum, type ScanMaker } from '../src/core/descent';
import { kernelScan } from '../src/core/kernel';
import { landscapeOf, MAX_LANDSCAPE_ITEMS } from '../src/core/landscape';
import type { Matrix } from '../src/core/matrix';
import { randomStarts, startOf, type Order } from '../src/core/order';
import { descentMethods, plainScan, type DescentMethod, type Scan } from '../src/core/scan';
import { batches, Trace } from '../src/core/trace';
import { economyTable } from '../src/datasets/sectors';
import { readEconDat } from '../src/formats/matrices/econDat';
import { hasEconDat, NO_SHARED_DATA, sharedText } from '../src/testing/sharedData';
import { report } from './report';
import { skewedMatrix } from './skewedMatrix';

const TRIALS = 3;

/** Runs with the given scan, and tells how many steps it made. */
type Job = (makeScan: ScanMaker) => number;

interface Timing {
  readonly steps: number;
  readonly plainMs: number;
  readonly kernelMs: number;
}

/** The default scan would fall back in silence, and the plain scan would be timed twice. */
function kernelOnly(matrix: Matrix, start: Order): Scan {
  const scan = kernelScan(matrix, start);
  if (!scan) throw new Error('The SIMD kernel cannot run here.');
  return scan;
}

/** Processor time, the best of a few alternating trials: other programs disturb it less than the clock. */
function time(job: Job): Timing {
  const best = [Infinity, Infinity];
  const steps = new Set<number>();
  for (let trial = 0; trial < TRIALS; trial++)
    [plainScan, kernelOnly].forEach((makeScan, i) => {
      const before = process.cpuUsage();
      steps.add(job(makeScan));
      const { user, system } = process.cpuUsage(before);
      best[i] = Math.min(best[i], (user + system) / 1000);
    });
  if (steps.size > 1) throw new Error('The two scans made different numbers of steps.');
  return { steps: [...steps][0], plainMs: best[0], kernelMs: best[1] };
}

function restarts(matrix: Matrix, method: DescentMethod, repetitions: number): Job {
  return (makeScan) => {
    const starts = randomStarts(matrix.n, 0);
    let steps = 0;
    for (let r = 0; r < repetitions; r++)
      steps += localMinimum(matrix, starts.next().value, method, makeScan).steps;
    return steps;
  };
}

/** The first `limit` steps of one descent after another. */
function firstSteps(matrix: Matrix, method: DescentMethod, limit: number): Job {
  return (makeScan) => {
    let steps = 0;
    for (let repetition = 1; steps < limit; repetition++) {
      const moves = descend(matrix, startOf(matrix.n, repetition, 1), method, makeScan);
      while (steps < limit && !moves.next().done) steps++;
    }
    return steps;
  };
}

function reportSectors(): void {
  const { matrix } = economyTable(readEconDat(sharedText('econ.dat')), 79, 0);
  const runs = [
    { options: '-r10', job: restarts(matrix, 'cautious', 10), target: 12 },
    { options: '-g -r2000', job: restarts(matrix, 'greedy', 2000), target: 8 },
  ];
  for (const { options, job, target } of runs) {
    const { steps, plainMs, kernelMs } = time(job);
    const ratio = plainMs / kernelMs;
    const times = `plain ${plainMs.toFixed(0)} ms, kernel ${kernelMs.toFixed(0)} ms`;
    report(
      `${options}, ${steps} steps`,
      `${times}, ${ratio.toFixed(1)} times as fast`,
      `${target}`,
      ratio >= target,
    );
  }
  for (const method of descentMethods) {
    const trace = new Trace(startOf(79, 0, 1), 0);
    for (const batch of batches(descend(matrix, trace.start, method))) trace.append(batch);
    trace.close();
    const bytes = trace.byteLength / trace.length;
    report(`${method} trace`, `${bytes.toFixed(1)} bytes a step`, '16', bytes <= 16);
  }
}

function reportGrowth(method: DescentMethod): void {
  const costs = [79, 250, 790].map((n) => {
    const { steps, plainMs, kernelMs } = time(firstSteps(skewedMatrix(n), method, Math.ceil(3e8 / n ** 2)));
    const [plain, kernel] = [plainMs, kernelMs].map((ms) => (1000 * ms) / steps);
    console.log(`${method} step, ${n} items: plain ${plain.toFixed(1)} µs, kernel ${kernel.toFixed(2)} µs`);
    return kernel;
  });
  const growth = (costs[2] / costs[0]).toFixed(0);
  console.log(`${method} step, 79 to 790 items: ${growth} times the cost, for 102 times the moves`);
}

function reportLandscapes(): void {
  const before = process.cpuUsage();
  for (const method of descentMethods) landscapeOf(skewedMatrix(MAX_LANDSCAPE_ITEMS), method);
  const ms = process.cpuUsage(before).user / 1000;
  report(`both landscapes of ${MAX_LANDSCAPE_ITEMS} items`, `${ms.toFixed(0)} ms`, '2000', ms <= 2000);
}

reportLandscapes();
if (hasEconDat) reportSectors();
else console.log(`Skipped the 79 sectors: that ${NO_SHARED_DATA}.`);
descentMethods.forEach(reportGrowth);
