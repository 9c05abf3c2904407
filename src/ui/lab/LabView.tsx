import './lab.css';
import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { setParams } from '../../state/store/navigation';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { DataSeedField, SizeField, StartFields } from '../run/Parameters';
import { MergePart } from './MergePart';
import { ProofPart } from './ProofPart';
import { RacePart } from './RacePart';

const parts = { proof: ProofPart, race: RacePart, merge: MergePart };

export function LabView({ table }: { table: Table }): ReactNode {
  const { lab, framed, present } = useAppState(({ params }) => ({
    lab: params.lab,
    framed: params.view === 'lab' && !params.embed,
    present: params.present,
  }));
  const Part = parts[lab];
  return (
    <>
      {framed && (
        <div className="row lab-bar parameters">
          <Segmented
            label="Experiment"
            value={lab}
            options={[
              ['proof', 'Proof', 'Is this the best order?'],
              ['race', 'Race', 'Which heuristic is best for a given amount of work?'],
              ['merge', 'Merge', 'What is the best way to merge two orders?'],
            ]}
            onChange={(value) => setParams({ lab: value })}
          />
          {!present && (
            <>
              <SizeField table={table} />
              <DataSeedField />
              <StartFields />
            </>
          )}
        </div>
      )}
      <Part table={table} />
    </>
  );
}
