import { grouped } from '../../../core/words';
import { correction } from '../../link/codec';
import { defaultParams, type Params } from '../../link/params';
import { setParams, stageOf } from '../../store/navigation';
import { notify } from '../../store/notices';
import type { Shift } from '../../link/solveFields';
import { defineSlice, store, type State } from '../../store/store';

interface Practice {
  /** The move that the user is looking into. */
  readonly examined?: Shift;
  /** The work by hand that practice took the place of. */
  readonly setAside?: Partial<Params>;
}

export const practiceSlice = defineSlice<Practice>({});
export const examine = (examined?: Shift): void => practiceSlice.set({ examined });

/** Fewer items leave nothing to ask, and more do not print their numbers. */
export const PRACTICE_SIZES = { min: 3, max: 12 };
const smallMatrix = { data: 'random', n: 5 };

export const isPractising = (state: State): boolean =>
  stageOf(state) === 'solve' && state.params.practice !== '';

export function suitsPractice({ table }: State): boolean {
  const n = table?.matrix.n ?? 0;
  return n >= PRACTICE_SIZES.min && n <= PRACTICE_SIZES.max;
}

/** Practice brings its own matrix, so the work by hand is set aside until the user returns to it. */
export function beginPractice(): void {
  const { data, n, s, t, run, start, moves, undone, zoom, question } = store.getState().params;
  practiceSlice.set({ setAside: { data, n, s, t, run, start, moves, undone, zoom } });
  setParams({ ...smallMatrix, s: question - 1, practice: 'mixed', start: [], moves: [] });
}

export function endPractice(): void {
  setParams({ ...practiceSlice.of(store.getState()).setAside, practice: '' });
}

/** Each question gets a new matrix where a seed makes one: a small matrix has few local minima to ask about. */
export function nextQuestion(change: Partial<Params> = {}): void {
  const { data, s, question } = store.getState().params;
  const next = (seed: number): number => (seed < Number.MAX_SAFE_INTEGER ? seed + 1 : 1);
  setParams({ question: next(question), s: data === smallMatrix.data ? next(s) : s, ...change });
}

/** A link to practice need not name a matrix. One that names an unfit matrix is told so. */
export function fitPractice(state: State): void {
  const { table, params } = state;
  if (!table || !isPractising(state) || suitsPractice(state)) return;
  const { practice, answer, data, n } = params;
  setParams({ ...smallMatrix, practice, answer });
  if (data === defaultParams.data && n === defaultParams.n) return;
  const why = `needs a matrix of ${PRACTICE_SIZES.min} to ${PRACTICE_SIZES.max} items, not ${grouped(table.matrix.n)}`;
  notify({
    id: 'practice',
    tone: 'info',
    text: correction('practice', practice, why, 'a random one is used'),
  });
}
