import './compare.css';
import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { setParams } from '../../state/store/navigation';
import { comparePartOf } from '../../state/link/compareFields';
import { Segmented } from '../controls/Segmented';
import { useParams } from '../hooks';
import { DataSeedField, RepetitionsField, SizeField, StartFields } from '../run/Parameters';
import { Restarts } from './Restarts';
import { RunCharts } from './RunCharts';
import { RunPair, Verdict } from './RunPair';
import { Legend } from '../picture/Legend';

/** Enough starts to show the shape of both distributions within seconds. */
const FIRST_RESTARTS = 300;

function Toolbar({ table }: { table: Table }): ReactNode {
  const params = useParams();
  const part = comparePartOf(params);
  return (
    <div className="row compare-bar">
      <Segmented
        label="Compare"
        value={part}
        options={[
          ['runs', 'Side by side'],
          ['restarts', 'Restarts'],
        ]}
        onChange={(value) =>
          setParams({ part: value, r: value === 'restarts' && params.r === 1 ? FIRST_RESTARTS : params.r })
        }
      />
      {part === 'restarts' ? (
        <RepetitionsField />
      ) : (
        <Segmented
          label="Clock"
          value={params.clock}
          options={[
            ['share', 'Same share', 'Both have covered the same share of their run'],
            ['step', 'Same step', 'Both have made the same number of moves'],
            ['score', 'Same score', 'Cautious keeps level with greedy’s score'],
          ]}
          onChange={(clock) => setParams({ clock })}
        />
      )}
      {!params.present && (
        <div className="row parameters">
          <SizeField table={table} />
          <DataSeedField />
          <StartFields />
        </div>
      )}
    </div>
  );
}

export function CompareView({ table }: { table: Table }): ReactNode {
  const params = useParams();
  if (params.embed) return <RunPair />;
  return (
    <>
      {params.view === 'compare' && <Toolbar table={table} />}
      {comparePartOf(params) === 'restarts' ? (
        <Restarts />
      ) : (
        <>
          <RunPair />
          <div className="row compare-foot">
            <Verdict />
            <Legend table={table} />
          </div>
          <RunCharts />
        </>
      )}
    </>
  );
}
