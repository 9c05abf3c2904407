import { ChevronFirst, ChevronLast, Pause, Play, StepBack, StepForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { stepMethods } from '../../core/methods';
import { grouped } from '../../core/words';
import { setParams, stageOf } from '../../state/store/navigation';
import { paces } from '../../state/playback/pace';
import { ruleOf } from '../../state/playback/rule';
import { isFull, type Run, resumeRuns, shownRuns, stopRuns } from '../../state/playback/runs';
import { scrubTo } from '../../state/playback/scrubbing';
import { leaderOf, shownStep, timelineOf } from '../../state/playback/timeline';
import { playbackCommands } from '../../state/playback/commands';
import { CommandButton } from '../controls/CommandButton';
import { useAppState } from '../hooks';

function Scrubber(): ReactNode {
  const { step, length, complete, comparing, leader } = useAppState((state) => ({
    ...timelineOf(state),
    step: shownStep(state),
    comparing: stageOf(state) === 'compare',
    leader: leaderOf(state),
  }));
  const whose = leader ? `${stepMethods[leader].name} ` : '';
  const of = complete ? `of ${grouped(length)}` : `of ${length > 0 ? grouped(length) : ''}…`;
  return (
    <>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${whose}step ${grouped(step)} ${of}`}
        data-scrubber
        max={length}
        value={step}
        onChange={(event) => scrubTo(event.target.valueAsNumber)}
      />
      <span className="transport-step muted">
        {whose}step {/* In Compare each run has its own handle. */}
        <strong
          data-testid={comparing ? undefined : 'step'}
          data-value={step}
          style={{ color: 'var(--ink)' }}
        >
          {grouped(step)}
        </strong>{' '}
        {of}
      </span>
    </>
  );
}

/** Most runs are computed in a blink, and for those the button would only flicker. */
const LONG_RUN_ITEMS = 100;

function StopButton(): ReactNode {
  const status = useAppState((state) => {
    const all = shownRuns(state);
    const { running, fault } = ruleOf(state);
    const mayBeLong = ({ method, table }: Run): boolean =>
      method === 'own' || table.matrix.n >= LONG_RUN_ITEMS;
    // A rule that has not been run, or has a fault, goes on by Run in its editor.
    const canGoOn = (run: Run): boolean =>
      !isFull(run) && (run.method !== 'own' || (running !== undefined && !fault));
    if (all.some((run) => run.status === 'computing' && mayBeLong(run))) return 'computing';
    return all.some((run) => run.status === 'stopped' && canGoOn(run)) ? 'stopped' : undefined;
  });
  if (!status) return null;
  return (
    <button type="button" className="button stop" onClick={status === 'computing' ? stopRuns : resumeRuns}>
      {status === 'computing' ? 'Stop' : 'Go on'}
      <span className="unseen"> computing</span>
    </button>
  );
}

function PaceMenu(): ReactNode {
  const pace = useAppState(({ params }) => params.pace);
  const offered = pace === 'auto' || paces.includes(pace) ? paces : [...paces, pace].sort((a, b) => a - b);
  return (
    <label className="field">
      Pace
      <select
        value={pace}
        onChange={({ target: { value } }) => setParams({ pace: value === 'auto' ? value : Number(value) })}
      >
        <option value="auto">Auto</option>
        {offered.map((rate) => (
          <option key={rate} value={rate}>
            {rate < 1 ? `1 in ${Number((1 / rate).toFixed(1))} s` : `${rate.toLocaleString('en-US')} / s`}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Transport(): ReactNode {
  const playing = useAppState(({ cursor }) => cursor.playing);
  return (
    <section className="transport" aria-label="Transport">
      <div className="transport-buttons">
        <CommandButton command={playbackCommands.jumpToStart} icon={<ChevronFirst />} className="quiet" />
        <CommandButton command={playbackCommands.stepBack} icon={<StepBack />} className="quiet" />
        <CommandButton
          command={playing ? playbackCommands.pause : playbackCommands.play}
          icon={playing ? <Pause /> : <Play />}
          labelled
          className="primary"
        />
        <CommandButton command={playbackCommands.stepForward} icon={<StepForward />} className="quiet" />
        <CommandButton command={playbackCommands.jumpToEnd} icon={<ChevronLast />} className="quiet" />
      </div>
      <Scrubber />
      <StopButton />
      <PaceMenu />
    </section>
  );
}
