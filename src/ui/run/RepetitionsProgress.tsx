import type { ReactNode } from 'react';
import { grouped } from '../../core/words';
import { repetitionsJob } from '../../state/playback/repetitions';
import { type Repetitions } from '../../state/playback/repetitions';

export function RepetitionsProgress({
  repetitions: { status, finished, total },
}: {
  repetitions: Repetitions;
}): ReactNode {
  if (status === 'done') return null;
  return (
    <span className="row small muted">
      <progress aria-label="Runs finished" value={finished} max={total} />
      {status === 'stopped' && 'Stopped at '}
      {grouped(finished)} of {grouped(total)} runs
      <button
        type="button"
        className="button"
        onClick={status === 'computing' ? repetitionsJob.stop : repetitionsJob.resume}
      >
        {status === 'computing' ? 'Stop' : 'Go on'}
      </button>
    </span>
  );
}
