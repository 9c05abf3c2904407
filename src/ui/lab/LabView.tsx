import './lab.css';
import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { setParams } from '../../state/store/navigation';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { MergePart } from './MergePart';
import { ProofPart } from './ProofPart';
import { RacePart } from './RacePart';
import { ResultPart } from './result/ResultPart';

const parts = { result: ResultPart, proof: ProofPart, race: RacePart, merge: MergePart };

export function LabView({ table }: { table: Table }): ReactNode {
  const { lab, framed } = useAppState(({ params }) => ({
    lab: params.lab,
    framed: params.view === 'lab' && !params.embed,
  }));
  const Part = parts[lab];
  return (
    <>
      {framed && (
        <div className="row lab-bar">
          <Segmented
            label="Experiment"
            value={lab}
            options={[
              ['result', 'Result', 'The order, and what still runs backward in it'],
              ['proof', 'Proof', 'Is this the best order?'],
              ['race', 'Race', 'Which heuristic is best for a given amount of work?'],
              ['merge', 'Merge', 'What is the best way to merge two orders?'],
            ]}
            onChange={(value) => setParams({ lab: value })}
          />
        </div>
      )}
      <Part table={table} />
    </>
  );
}
