import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StepMethodId } from '../../core/methods';
import { count, grouped } from '../../core/words';
import { playbackCommands } from '../../state/playback/commands';
import { followedOf } from '../../state/playback/following';
import { playheadOf } from '../../state/playback/timeline';
import { CommandButton } from '../controls/CommandButton';
import { useAppState } from '../hooks';

/** The followed item, where it stands in a run, and how often it has moved. */
export function Followed({ method }: { method?: StepMethodId }): ReactNode {
  const followed = useAppState((state) => {
    const item = followedOf(state);
    const playhead = item !== undefined && playheadOf(state, method);
    if (!playhead) return undefined;
    const { table, trace } = playhead.run;
    const position = trace.orderAt(playhead.step).indexOf(item) + 1;
    return { name: table.labels[item], position, moves: trace.movesOf(item, playhead.step) };
  });
  if (!followed) return null;
  const { name, position, moves } = followed;
  return (
    <p className="followed" data-testid="followed">
      <mark className="clipped" title={name}>
        {name}
      </mark>{' '}
      <span className="muted">
        position {grouped(position)},{' '}
        {moves === 0 ? 'not moved' : `moved ${moves === 1 ? 'once' : count(moves, 'time')}`}
      </span>
      <CommandButton command={playbackCommands.stopFollowing} icon={<X />} className="quiet" />
    </p>
  );
}
