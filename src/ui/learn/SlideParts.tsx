import { RotateCcw, Undo2 } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import type { Part } from '../../state/app/lessons/lesson';
import { lessonCommands } from '../../state/app/lessons/pages';
import { shownTree, showSplit } from '../../state/app/lessons/tree';
import { labCommands } from '../../state/features/lab/commands';
import { shownRound } from '../../state/features/lab/proof';
import { attemptOf } from '../../state/features/solve/attempt';
import { solveCommands } from '../../state/features/solve/commands';
import { setParams } from '../../state/store/navigation';
import type { State } from '../../state/store/store';

import { CommandButton } from '../controls/CommandButton';
import { useAppState, useParams } from '../hooks';
import { RoundScrubber } from '../lab/ProofRounds';
import { Figure, Gauge, Temperature, type Reading } from '../run/Gauge';
import { readingOf } from '../run/reading';
import { Transport } from '../run/Transport';
import { Scrubber } from '../Scrubber';

function scoreOf(state: State): Pick<Reading, 'table' | 'score' | 'level'> | undefined {
  const attempt = attemptOf(state);
  return attempt ? { table: attempt.table, score: attempt.score } : readingOf(state);
}

function Score(): ReactNode {
  const reading = useAppState(scoreOf);
  if (!reading) return null;
  const { table, score, level } = reading;
  return (
    <p className="slide-score">
      <span className="muted">Score</span>{' '}
      <Figure id="score" className="score backward" table={table} value={score} shown={level} />
    </p>
  );
}

function Bound(): ReactNode {
  const { table, bound } = useAppState((state) => ({
    table: state.table,
    bound: shownRound(state)?.lowerBound,
  }));
  if (!table || bound === undefined) return null;
  return (
    <p className="slide-score">
      <span className="muted">Bound</span>{' '}
      <Figure id="round-bound" className="score" table={table} value={bound} />
    </p>
  );
}

function Splits(): ReactNode {
  const shown = useAppState(shownTree);
  if (!shown) return null;
  return (
    <Scrubber
      name="split"
      stops={[...shown.tree.steps.keys()]}
      index={shown.step}
      onChange={showSplit}
      previous={lessonCommands.previousSplit}
      next={lessonCommands.nextSplit}
    />
  );
}

function Descend(): ReactNode {
  const { descend } = useParams();
  if (!useAppState(shownTree)) return null;
  return (
    <button
      type="button"
      className="button"
      aria-pressed={descend}
      onClick={() => setParams({ descend: !descend })}
    >
      Greedy first
    </button>
  );
}

const ofTheRun = (Readout: ComponentType<Reading>): ComponentType =>
  function OfTheRun() {
    const reading = useAppState(readingOf);
    return reading && <Readout {...reading} />;
  };

type Parts = Partial<Record<Part, ComponentType>>;

const readouts: Parts = {
  score: Score,
  bound: Bound,
  gauge: ofTheRun(Gauge),
  temperature: ofTheRun(Temperature),
};

const controls: Parts = {
  transport: Transport,
  rounds: RoundScrubber,
  splits: Splits,
  descend: Descend,
  undo: () => (
    <>
      <CommandButton command={solveCommands.undo} icon={<Undo2 />} labelled />
      <CommandButton command={solveCommands.startAgain} icon={<RotateCcw />} labelled />
    </>
  ),
  remerge: () => <CommandButton command={labCommands.skipToGain} />,
};

const shelf = (className: string, all: Parts): ComponentType<{ parts: readonly Part[] }> =>
  function Shelf({ parts }) {
    return (
      <div className={className}>
        {parts.map((part) => {
          const Shown = all[part];
          return Shown && <Shown key={part} />;
        })}
      </div>
    );
  };

/** The numbers stand with the text, and the controls under the figure. */
export const Readouts = shelf('slide-readouts', readouts);
export const Controls = shelf('slide-controls', controls);
