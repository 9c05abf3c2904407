// The race on the 79 sectors, the same on any machine: node tooling/run.js bench/race.ts [MEMS ...]
import process from 'node:process';
import { economyTable } from '../src/datasets/sectors';
import { readEconDat } from '../src/formats/matrices/econDat';
import { methodIds, type MethodId } from '../src/search/methods';
import { runTrial } from '../src/search/race';
import { standing } from '../src/search/standings';
import { hasEconDat, NO_SHARED_DATA, sharedText } from '../src/testing/sharedData';
import { printRow } from './printRow';

const TRIALS = 15;
const OPTIMUM = 456295;

if (!hasEconDat) throw new Error(`This benchmark ${NO_SHARED_DATA}.`);
const { matrix } = economyTable(readEconDat(sharedText('econ.dat')), 79, 0);
const budgets = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1e5, 1e6, 1e7, 1e8];

/** Each budget has its own trials, as some methods pace themselves by it. */
function medianAndHits(method: MethodId, mems: number): number[] {
  const trials = Array.from({ length: TRIALS }, (_, seed) => runTrial(matrix, { method, seed, mems }));
  const { median = NaN, hits = NaN } = standing(trials, [], OPTIMUM) ?? {};
  return [median, hits];
}

console.log(`For each budget in mems: the median score of ${TRIALS} trials, and how many reach ${OPTIMUM}.`);
printRow('method', ...budgets.flatMap((mems) => [mems.toExponential(), 'hits']));
for (const method of methodIds) printRow(method, ...budgets.flatMap((mems) => medianAndHits(method, mems)));
