import { endsAtMinimum, isBuiltIn, stepMethods, type StepMethodId } from '../../../core/methods';
import { amount, capitalised, count, grouped } from '../../../core/words';
import { play } from '../../playback/clock';
import { scrubTo } from '../../playback/scrubbing';
import { ruleOf } from '../../playback/rule';
import { shownRuns, type Run } from '../../playback/runs';
import { leaderOf, playheadOf, timelineOf } from '../../playback/timeline';
import { leaveFor, setParams } from '../../store/navigation';
import { cursorAt, store, type State } from '../../store/store';

type Finished = Pick<Run, 'table' | 'method' | 'trace'>;

const nameOf = ({ method }: Finished): string => stepMethods[method].name;
const endOf = ({ trace }: Finished): number => trace.scoreAt(trace.length);

/** Who won from one start, and at what cost, in a sentence. Both runs must be done. */
export function comparisonOf(first: Finished, second: Finished): string {
  const { table } = first;
  const [slow, quick] = first.trace.length >= second.trace.length ? [first, second] : [second, first];
  const [many, few] = [slow.trace.length, quick.trace.length];
  if (many === 0)
    return [first, second].some(({ method }) => endsAtMinimum(method))
      ? 'The start is already a local minimum, and neither method moves.'
      : 'Neither method moves.';
  const effort =
    many === few
      ? 'as many steps'
      : few > 0 && many >= 2 * few
        ? `${many % few === 0 || many >= 10 * few ? '' : 'about '}${grouped(Math.round(many / few))} times as many steps`
        : `${count(many, 'step')} against ${grouped(few)}`;
  const lead = endOf(quick) - endOf(slow);
  const [winner, loser] = lead > 0 ? [slow, quick] : [quick, slow];
  const result = `${capitalised(nameOf(winner))} ends ${amount(table, Math.abs(lead))} lower than ${nameOf(loser)}`;
  if (lead === 0) return `Both end at ${amount(table, endOf(slow))}, and ${nameOf(slow)} takes ${effort}.`;
  return `${result}, ${lead < 0 ? 'which' : many > few ? 'but' : 'and'} takes ${effort}.`;
}

/** Why the user's rule, if it is one of the pair, is not running. */
export function ruleHoldUp(state: State): string | undefined {
  const { running, fault } = ruleOf(state);
  if (state.params.pair.every(isBuiltIn)) return undefined;
  return fault
    ? 'Your rule has stopped with a fault.'
    : running
      ? undefined
      : 'Your rule waits for you to press Run.';
}

/** Puts a method on one side of the pair. If it is on the other side, the two change places. */
export function chooseMethod(side: number, method: StepMethodId): void {
  const { pair } = store.getState().params;
  const other = pair[1 - side] === method ? pair[side] : pair[1 - side];
  setParams({ pair: side === 0 ? [method, other] : [other, method] });
}

/** Seeks by the steps of a chart. Past the leader's end they are the follower's, and the nearest place is taken. */
export function seekChartStep(step: number): void {
  const state = store.getState();
  const { length } = timelineOf(state);
  const follower = shownRuns(state).find(({ method }) => method !== leaderOf(state));
  if (step <= length || !follower) return scrubTo(step);
  const stepAt = (at: number): number =>
    playheadOf({ ...state, cursor: cursorAt(at) }, follower.method)?.step ?? 0;
  let [low, high] = [0, length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (stepAt(middle) < step) low = middle;
    else high = middle;
  }
  scrubTo(step - stepAt(low) < stepAt(high) - step ? low : high);
}

/** Plays a repetition: one method's run in Watch, or both side by side. */
export function replay(run: number, method?: StepMethodId): void {
  const place = leaveFor(method ? 'watch' : 'compare', store.getState());
  setParams({ ...place, run, start: [], chart: '', ...(method ? { method } : { part: 'runs' }) }, 0);
  play();
}
