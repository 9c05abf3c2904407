import './watch.css';
import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { setParams } from '../../state/store/navigation';
import { capitalised, wordsOf } from '../../state/wording';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { Heatmap } from '../picture/Heatmap';
import { Legend } from '../picture/Legend';
import { runScene } from '../picture/scenes';
import { Figure, Gauge } from '../run/Gauge';
import { DataSeedField, MethodSwitch, RepetitionsField, SizeField, StartFields } from '../run/Parameters';
import { readingOf } from '../run/reading';
import { ScoreChart } from '../run/ScoreChart';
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

const panels = { move: MovePanel, why: WhyPanel, order: OrderPanel, runs: RepetitionsPanel };

function Panels(): ReactNode {
  const { wanted, repeated } = useAppState(({ params }) => ({
    wanted: params.panel,
    repeated: params.r > 1,
  }));
  const panel = wanted === '' || wanted === 'runs' ? (repeated ? 'runs' : 'move') : wanted;
  const Panel = panels[panel];
  const options = [
    ['move', 'This move'],
    ['why', 'Why this move?'],
    ['order', 'Order'],
    ['runs', 'All starts'],
  ] as const;
  return (
    <div className="stack watch-panel">
      <Segmented
        tabs
        label="Details"
        value={panel}
        options={options.slice(0, repeated ? 4 : 3)}
        onChange={(value) => setParams({ panel: value })}
      />
      <Panel />
    </div>
  );
}

function Controls({ table }: { table: Table }): ReactNode {
  return (
    <div className="stack parameters">
      <div className="row">
        <MethodSwitch />
        <SizeField table={table} />
      </div>
      <div className="row">
        <DataSeedField />
        <RepetitionsField />
        <StartFields />
      </div>
    </div>
  );
}

export function WatchView({ table }: { table: Table }): ReactNode {
  const { embed, bare } = useAppState(({ params }) => ({
    embed: params.embed,
    bare: params.view === 'learn' || params.present,
  }));
  const words = wordsOf(table);
  const picture = (
    <section className="card stack picture" aria-label="The matrix">
      <Heatmap
        scene={runScene}
        label={`${capitalised(words.flows)} of ${table.title}, with rows and columns in the current order`}
      />
      <Legend table={table} />
    </section>
  );
  if (embed)
    return (
      <div className="watch">
        <ScoreLine />
        {picture}
      </div>
    );
  return (
    <>
      {!bare && (
        <p className="intro">
          Each cell is {words.cell}: <strong className="backward">orange</strong> ones, below the diagonal,{' '}
          {words.backward}, and the goal is to reorder the {words.items} so that they drain away.
        </p>
      )}
      <div className="watch">
        {picture}
        <section className="card stack watch-side" aria-label="The run">
          <RunGauge />
          <ScoreChart />
          <Narration />
          <Panels />
          {!bare && <Controls table={table} />}
        </section>
      </div>
    </>
  );
}
