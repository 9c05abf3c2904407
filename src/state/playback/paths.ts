import { stepMethods } from '../../core/methods';
import type { Measure, Paths } from '../../core/paths';
import type { Trace } from '../../core/trace';
import { defineJob, type Job } from '../store/job';
import { cursorAt, store, type State } from '../store/store';
import { descentWorkers } from './descentWorkers';
import { least } from './pace';
import { shownRuns, type Run } from './runs';
import { scrubTo } from './scrubbing';
import { playheadOf, timelineOf } from './timeline';

/** Up to so many moves, each gets the same width, so that they can be counted. */
const COUNTED_UP_TO = 40;
/** Up to so many, the lines pass through every order. A longer run is cut into stretches. */
const EXACT_UP_TO = 250;
const STRETCHES = 70;
/** A run that is still being computed is summarised again once it is this many times as long. */
const GROWTH = 1.25;

/** The first `length` moves of a run. */
interface Part {
  readonly trace: Trace;
  readonly length: number;
  readonly measure: Measure;
}

interface Summary extends Part {
  readonly paths?: Paths;
}

/** One measure serves all the runs on show. The fall says nothing of a run that may lose. */
function measureOf(runs: readonly Run[]): Measure {
  const longest = Math.max(...runs.map(({ trace }) => trace.length));
  if (longest <= COUNTED_UP_TO) return Math.max(1, longest);
  return runs.some(({ method }) => stepMethods[method].mayLose) ? 'steps' : 'fall';
}

/** From 0 to 1, at a time that may lie within a move. */
export function progressAt({ trace, length, measure }: Part, time: number): number {
  const [within, step] = [Math.min(time, length), Math.ceil(Math.min(time, length))];
  if (step === 0) return 0;
  if (measure !== 'fall') return within / (measure === 'steps' ? length : measure);
  const score = trace.scoreAt(step) + (step - within) * trace.moveAt(step).gain;
  return (trace.scoreAt(0) - score) / (trace.scoreAt(0) - trace.scoreAt(length));
}

/** The last step of each stretch. The start and the end are stretches of their own, and so stay exact. */
function endsOf(part: Part): number[] {
  const { length } = part;
  if (length <= EXACT_UP_TO) return [...Array(length + 1).keys()];
  const reaching = (share: number): number => least(length, (step) => progressAt(part, step) >= share);
  // A great move is a stretch of its own too, or its leap would be averaged away.
  const ends = Array.from({ length: STRETCHES }, (_, i) => reaching((i + 1) / STRETCHES)).flatMap((end) =>
    progressAt(part, end) - progressAt(part, end - 1) > 0.5 / STRETCHES ? [end - 1, end] : end,
  );
  return [...new Set([0, ...ends, length - 1, length])].sort((a, b) => a - b);
}

function summaryJob(side: number): Job<Summary> {
  return defineJob<Part, Summary>({
    fault: { id: `paths-${side}`, text: 'The paths could not be worked out.' },
    input(state, current) {
      const runs = state.params.draw === 'paths' ? shownRuns(state) : [];
      if (!runs[side]) return undefined;
      const { trace, status } = runs[side];
      const recent =
        status === 'computing' && current?.trace === trace && trace.length < GROWTH * current.length;
      return { trace, length: recent ? current.length : trace.length, measure: measureOf(runs) };
    },
    // Until the longer summary is there, the shorter one stays on show.
    begin: (part, earlier) => (earlier?.trace === part.trace ? earlier : part),
    tasks(_, part) {
      const { trace, length, measure } = part;
      const ends = endsOf(part);
      const stops = ends.map(
        (end, i) => (progressAt(part, (ends[i - 1] ?? -1) + 1) + progressAt(part, end)) / 2,
      );
      const input = { start: trace.start, moves: trace.columns(length), ends };
      return [
        descentWorkers.task('meanPositions', input, (_: Summary, positions) => ({
          ...part,
          paths: { measure, stops, positions },
        })),
      ];
    },
  });
}

export const pathsJobs = [0, 1].map(summaryJob);

export const summaryOf = (state: State, { trace }: Run): Summary | undefined =>
  pathsJobs.map((job) => job.of(state)).find((summary) => summary?.trace === trace);

/** Seeks the step of the timeline at which a run's progress is nearest to this. */
export function seekProgress(run: Run, progress: number): void {
  const state = store.getState();
  const summary = summaryOf(state, run);
  if (!summary) return;
  const beyond = (step: number): number =>
    progressAt(summary, playheadOf({ ...state, cursor: cursorAt(step) }, run.method)?.step ?? 0) - progress;
  const step = least(timelineOf(state).length, (tried) => beyond(tried) >= 0);
  scrubTo(step > 0 && -beyond(step - 1) < beyond(step) ? step - 1 : step);
}
