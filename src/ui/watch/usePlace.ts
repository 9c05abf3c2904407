import type { Trace } from '../../core/trace';
import type { Table } from '../../core/table';
import { playheadOf } from '../../state/playback/timeline';
import type { State } from '../../state/store/store';
import { useAppState, useCalmState } from '../hooks';

interface Place {
  readonly table: Table;
  readonly trace: Trace;
  readonly step: number;
}

function placeOf(state: State): Place | undefined {
  const playhead = playheadOf(state);
  return playhead && { table: playhead.run.table, trace: playhead.run.trace, step: playhead.step };
}

const isRacing = (state: State): boolean => playheadOf(state)?.tempo !== 'slow';

/** Watch's place, for what is costly to show. It lags only while the steps race by too fast to be read. */
export function usePlace(): Place | undefined {
  const calm = useCalmState(placeOf);
  return useAppState((state) => (isRacing(state) ? undefined : placeOf(state))) ?? calm;
}
