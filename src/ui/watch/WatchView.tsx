import { capitalised, wordsOf } from '../../core/words';
import './watch.css';
import type { ComponentType, ReactNode } from 'react';
import type { Scene } from '../../charts/picture/scene';
import type { Table } from '../../core/table';
import { ruleOf } from '../../state/playback/rule';
import { shownStep } from '../../state/playback/timeline';
import { setParams } from '../../state/store/navigation';
import type { State } from '../../state/store/store';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { FindBestButton } from '../lab/FindBestButton';
import { Heatmap } from '../picture/Heatmap';
import { Legend } from '../picture/Legend';
import { chooseInRun, PRESENTED_WITH_LABELS_UP_TO, runScene } from '../picture/scenes';
import { RuleButton, RulePanel } from '../rule/RuleParts';
import { Followed } from '../run/Followed';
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
    <div className="row">
      <p className="muted">
        {wordsOf(reading.table).score}:{' '}
        <strong className="backward">
          <Figure id="score" table={reading.table} value={reading.score} shown={reading.level} />
        </strong>
      </p>
      <Followed />
      <RuleButton />
    </div>
  );
}

const panels = {
  rule: ['Rule', RulePanel],
  move: ['This move', MovePanel],
  why: ['Why this move?', WhyPanel],
  order: ['Order', OrderPanel],
  runs: ['All starts', RepetitionsPanel],
} as const;
type PanelName = keyof typeof panels;

const panelsOnOffer = ({ params: { method, r } }: State): PanelName[] =>
  (Object.keys(panels) as PanelName[]).filter((name) =>
    name === 'rule' ? method === 'own' : name !== 'runs' || r > 1,
  );

/** Unless the link names one, there is none while playing or before the first move: the picture has the eye. */
function panelOf(state: State): PanelName | undefined {
  const { panel, method, r } = state.params;
  // The editor has Run, and tells what went wrong.
  if (method === 'own' && (!panel || !ruleOf(state).running)) return 'rule';
  if (panel && panelsOnOffer(state).includes(panel)) return panel;
  if (r > 1) return 'runs';
  if (state.cursor.playing) return undefined;
  // A start that is already a local minimum is the end too.
  if (momentOf(state)?.kind === 'end') return 'order';
  return shownStep(state) === 0 ? undefined : 'move';
}

/** In a lecture the editor takes the room of the labels, not of the marks. */
function sceneOf(state: State): Scene | undefined {
  const scene = runScene(state);
  const { present, embed } = state.params;
  const crowded = present && !embed && panelOf(state) === 'rule';
  return scene && crowded ? { ...scene, bare: scene.order.length > PRESENTED_WITH_LABELS_UP_TO } : scene;
}

function Panels(): ReactNode {
  const [panel, names] = [useAppState(panelOf), useAppState(panelsOnOffer)];
  if (!panel) return null;
  const Panel = panels[panel][1] as ComponentType;
  return (
    <div className="stack watch-panel">
      <Segmented
        tabs
        label="Details"
        value={panel}
        options={names.map((name) => [name, panels[name][0]])}
        onChange={(name) => setParams({ panel: name === 'rule' ? '' : name })}
      />
      <Panel />
    </div>
  );
}

export function WatchView({ table }: { table: Table }): ReactNode {
  const { embed, begun, paths } = useAppState((state) => ({
    embed: state.params.embed,
    paths: state.params.draw === 'paths',
    begun: state.cursor.playing || shownStep(state) > 0,
  }));
  const { flows, cell, item } = wordsOf(table);
  return (
    <div className="watch">
      {embed && <ScoreLine />}
      <section className="watch-picture" aria-label="The matrix">
        <Heatmap
          scene={sceneOf}
          onChoose={chooseInRun}
          label={
            paths
              ? `The run on ${table.title}, with a line for the position of each ${item}.`
              : `${capitalised(flows)} of ${table.title}, with rows and columns in the current order. Each cell is ${cell}.`
          }
        />
      </section>
      <Legend table={table} />
      {!embed && (
        <section className="stack watch-side" aria-label="The run">
          <RunGauge />
          <MethodSwitch />
          <Narration />
          <Followed />
          <FindBestButton />
          {begun && <ScoreChart />}
          <Panels />
        </section>
      )}
    </div>
  );
}
