import { useEffect, useState, type ReactNode } from 'react';
import type { State } from '../../state/store/store';
import { announcementOf } from '../../state/playback/narration';
import { shownRuns } from '../../state/playback/runs';
import { playheadOf } from '../../state/playback/timeline';
import { capitalised } from '../../state/wording';
import { useAppState } from '../hooks';

function speechOf(state: State): string {
  if (state.cursor.playing) return '';
  const playheads = shownRuns(state).flatMap(({ method }) => playheadOf(state, method) ?? []);
  return playheads
    .map(
      (playhead) =>
        (playheads.length > 1 ? `${capitalised(playhead.run.method)}. ` : '') + announcementOf(playhead),
    )
    .join(' ');
}

/** A step is told once it has stood this long, or dragging the scrubber would queue hundreds of them. */
const SETTLED_MS = 150;

/** Tells screen readers of each step. It keeps quiet during playback, which would drown them. */
export function Announcer(): ReactNode {
  const speech = useAppState(speechOf);
  const [spoken, setSpoken] = useState(speech);
  useEffect(() => {
    const timer = setTimeout(() => setSpoken(speech), SETTLED_MS);
    return () => clearTimeout(timer);
  }, [speech]);
  return (
    <p className="unseen" aria-live="polite" aria-atomic data-testid="announcement">
      {spoken}
    </p>
  );
}
