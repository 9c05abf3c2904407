import { methodIds, methods, type MethodInfo } from '../../../search/methods';
import { memGrid, standing, type Standing } from '../../../search/standings';
import { knownOf, optimumOf } from '../../store/known';
import { lastOf } from '../../store/memo';
import type { State } from '../../store/store';
import { raceOf, type Entry, type Race } from './race';

export interface Result extends MethodInfo {
  readonly method: Entry['method'];
  /** Absent until its first trial has reported. */
  readonly standing?: Standing;
}

export interface Results {
  readonly race: Race;
  /** What counts as a hit: the optimum where that is proved, and else the best score known. */
  readonly target?: number;
  readonly proved: boolean;
  /** Once the race has ended, the winner comes first. Until then the rows keep still. */
  readonly rows: readonly Result[];
}

const resultOf = (method: Entry['method']): Result => ({ method, ...methods[method] });
export const unraced: readonly Result[] = methodIds.map(resultOf);

/** The lower median wins, then the more hits, then the median that got there with fewer mems. */
function byMerit({ standing: a }: Result, { standing: b }: Result): number {
  if (!a || !b) return Number(!a) - Number(!b);
  const arrival = ({ curve, median }: Standing): number => curve.filter((at) => at.median > median).length;
  return a.median - b.median || (b.hits ?? 0) - (a.hits ?? 0) || arrival(a) - arrival(b);
}

const sumUp = lastOf((race: Race, target: number | undefined, proved: boolean): Results => {
  const grid = memGrid(race.table.matrix.n, race.budget);
  const rows = [...new Set(race.entries.map(({ method }) => method))].map(resultOf).map((row) => {
    const trials = race.entries.flatMap(({ method, trial }) => (method === row.method && trial) || []);
    return { ...row, standing: standing(trials, grid, target) };
  });
  return { race, target, proved, rows: race.status === 'computing' ? rows : rows.sort(byMerit) };
});

export function resultsOf(state: State): Results | undefined {
  const race = raceOf(state);
  return race && sumUp(race, knownOf(state)?.score, optimumOf(state) !== undefined);
}
