import './compare.css';
import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { areOptionsOpen } from '../../state/app/options';
import { comparePartOf } from '../../state/link/compareFields';
import { setParams } from '../../state/store/navigation';
import type { State } from '../../state/store/store';
import { Segmented } from '../controls/Segmented';
import { useAppState, useParams } from '../hooks';
import { Legend } from '../picture/Legend';
import { PRESENTED_WITH_LABELS_UP_TO } from '../picture/scenes';
import { RuleButton } from '../rule/RuleParts';
import { RepetitionsField } from '../run/Parameters';
import { LandscapePart } from './LandscapePart';
import { Restarts } from './Restarts';
import { RunCharts } from './RunCharts';
import { RunPair } from './RunPair';
import { LandscapeVerdict, RestartsVerdict, RunsVerdict } from './Verdicts';

/** Enough starts to show the shape of both distributions within seconds. */
const FIRST_RESTARTS = 300;

function RunLegend({ table }: { table: Table }): ReactNode {
  const { clock, axis } = useParams();
  return (
    <Legend table={table}>
      <Segmented
        label="Clock"
        value={clock}
        options={[
          ['share', 'Same share', 'Both have covered the same share of their run'],
          ['step', 'Same step', 'Both have made the same number of moves'],
          ['score', 'Same score', 'The first keeps level with the best score of the second'],
        ]}
        onChange={(value) => setParams({ clock: value })}
      />
      <Segmented
        label="Scale of steps"
        value={axis}
        options={[
          ['log', 'Log steps'],
          ['linear', 'Linear steps'],
        ]}
        onChange={(value) => setParams({ axis: value })}
      />
    </Legend>
  );
}

/** Labels in large type need the whole width. So the legend joins the bar, and the chart is one press away. */
const needsWholeWidth = ({ params, table }: State): boolean =>
  params.present && (table?.matrix.n ?? 0) <= PRESENTED_WITH_LABELS_UP_TO;

function ChartButton(): ReactNode {
  const { chart } = useParams();
  return (
    <button
      type="button"
      className="button quiet"
      aria-pressed={chart !== ''}
      onClick={() => setParams({ chart: chart ? '' : 'score' })}
    >
      Chart
    </button>
  );
}

function Runs({ table }: { table: Table }): ReactNode {
  const { chart } = useParams();
  const wide = useAppState(needsWholeWidth);
  return (
    <div className={wide ? 'compare-grid' : 'compare-grid runs'}>
      <RunPair table={table} />
      {(!wide || chart) && <RunCharts table={table} />}
      {!wide && <RunLegend table={table} />}
    </div>
  );
}

const parts = {
  runs: { Part: Runs, Verdict: RunsVerdict },
  restarts: { Part: Restarts, Verdict: RestartsVerdict },
  landscape: { Part: LandscapePart, Verdict: LandscapeVerdict },
};

export function CompareView({ table }: { table: Table }): ReactNode {
  const params = useParams();
  const optionsOpen = useAppState(areOptionsOpen);
  const wide = useAppState(needsWholeWidth);
  const part = comparePartOf(params);
  const { Part, Verdict } = parts[part];
  if (params.embed)
    return (
      <>
        {part === 'landscape' ? (
          <LandscapePart table={table} />
        ) : (
          <div className="compare-grid">
            <RunPair table={table} />
          </div>
        )}
        <RuleButton />
      </>
    );
  return (
    <>
      {params.view === 'compare' && (
        <div className="row compare-bar">
          <Segmented
            label="Compare"
            value={part}
            options={[
              ['runs', 'Side by side'],
              ['restarts', 'Restarts'],
              ['landscape', 'Landscape'],
            ]}
            onChange={(value) =>
              setParams({
                part: value,
                r: value === 'restarts' && params.r === 1 ? FIRST_RESTARTS : params.r,
              })
            }
          />
          <Verdict />
          {part === 'restarts' && !optionsOpen && <RepetitionsField />}
          <RuleButton />
          {part === 'runs' && wide && (
            <>
              <RunLegend table={table} />
              <ChartButton />
            </>
          )}
        </div>
      )}
      <Part table={table} />
    </>
  );
}
