import './watch.css';
import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { shownStep } from '../../state/playback/timeline';
import { setParams } from '../../state/store/navigation';
import type { State } from '../../state/store/store';
import { capitalised, wordsOf } from '../../state/wording';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { Heatmap } from '../picture/Heatmap';
import { Legend } from '../picture/Legend';
import { runScene } from '../picture/scenes';
import { Figure, Gauge } from '../run/Gauge';
import { MethodSwitch } from '../run/MethodSwitch';
import { readingOf } from '../run/reading';
import { ScoreChart } from '../run/ScoreChart';
import { momentOf } from './moment';
import { MovePanel } from './MovePanel';
import { Narration } from './Narration';
import { OrderPanel } from './OrderPanel';
import { RepetitionsPanel } from './RepetitionsPanel';
import { WhyPanel } from './WhyPanel';

function RunGauge(): ReactNode {
  const reading = useAppState(readingOf);
  return reading && <Gauge {...reading} />;
}

function ScoreLine(): ReactNode {
  const reading = useAppState(readingOf);
  if (!reading) return null;
  return (
    <p className="muted">
      {wordsOf(reading.table).score}:{' '}
      <strong className="backward">
        <Figure id="score" table={reading.table} value={reading.score} shown={reading.level} />
      </strong>
    </p>
  );
}

const panels = {
  move: ['This move', MovePanel],
  why: ['Why this move?', WhyPanel],
  order: ['Order', OrderPanel],
  runs: ['All starts', RepetitionsPanel],
} as const;
type PanelName = keyof typeof panels;

/** Unless the link names one, there is none while playing or before the first move: the picture has the eye. */
function panelOf(state: State): PanelName | undefined {
  const { panel, r } = state.params;
  if (panel && (panel !== 'runs' || r > 1)) return panel;
  if (r > 1) return 'runs';
  if (state.cursor.playing || shownStep(state) === 0) return undefined;
  return momentOf(state)?.kind === 'end' ? 'order' : 'move';
}

function Panels(): ReactNode {
  const { panel, repeated } = useAppState((state) => ({
    panel: panelOf(state),
    repeated: state.params.r > 1,
  }));
  if (!panel) return null;
  const Panel = panels[panel][1];
  const names = (Object.keys(panels) as PanelName[]).filter((name) => repeated || name !== 'runs');
  return (
    <div className="stack watch-panel">
      <Segmented
        tabs
        label="Details"
        value={panel}
        options={names.map((name) => [name, panels[name][0]])}
        onChange={(name) => setParams({ panel: name })}
      />
      <Panel />
    </div>
  );
}

export function WatchView({ table }: { table: Table }): ReactNode {
  const { embed, begun } = useAppState((state) => ({
    embed: state.params.embed,
    begun: state.cursor.playing || shownStep(state) > 0,
  }));
  const { flows, cell } = wordsOf(table);
  return (
    <div className="watch">
      {embed && <ScoreLine />}
      <section className="watch-picture" aria-label="The matrix">
        <Heatmap
          scene={runScene}
          label={`${capitalised(flows)} of ${table.title}, with rows and columns in the current order. Each cell is ${cell}.`}
        />
      </section>
      <Legend table={table} />
      {!embed && (
        <section className="stack watch-side" aria-label="The run">
          <RunGauge />
          <MethodSwitch />
          <Narration />
          {begun && <ScoreChart />}
          <Panels />
        </section>
      )}
    </div>
  );
}
