import type { ReactNode } from 'react';
import { capitalised } from '../../core/words';
import type { State } from '../../state/store/store';
import { announcementOf } from '../../state/playback/narration';
import { shownRuns } from '../../state/playback/runs';
import { isScrubbing } from '../../state/playback/scrubbing';
import { playheadOf } from '../../state/playback/timeline';
import { useCalmState } from '../hooks';

function speechOf(state: State): string {
  if (state.cursor.playing || isScrubbing(state)) return '';
  const playheads = shownRuns(state).flatMap(({ method }) => playheadOf(state, method) ?? []);
  return playheads
    .map(
      (playhead) =>
        (playheads.length > 1 ? `${capitalised(playhead.run.method)}. ` : '') + announcementOf(playhead),
    )
    .join(' ');
}

/** Tells screen readers of each step. It keeps quiet during playback and drags, which would drown them. */
export function Announcer(): ReactNode {
  return (
    <p className="unseen" aria-live="polite" aria-atomic data-testid="announcement">
      {useCalmState(speechOf)}
    </p>
  );
}
