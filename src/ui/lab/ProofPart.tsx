import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { cutsOf, isFence } from '../../state/features/lab/fence';
import { isClosed, proofOf } from '../../state/features/lab/proof';
import { setParams } from '../../state/store/navigation';
import { labCommands } from '../../state/features/lab/commands';
import { CommandButton } from '../controls/CommandButton';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { FencePanel } from './FencePanel';
import { BestSearchProgress } from './BestSearchProgress';
import { ProofPicture } from './ProofPicture';
import { ProofRounds } from './ProofRounds';
import { ProofVerdict } from './ProofVerdict';
import { StopButton } from './StopButton';

const seeResult = { ...labCommands.findBest, label: 'See the result' };

export function ProofPart({ table }: { table: Table }): ReactNode {
  const { fence, cuts, closed } = useAppState((state) => ({
    fence: isFence(state),
    cuts: cutsOf(state),
    closed: isClosed(proofOf(state)?.rounds.at(-1)),
  }));
  return (
    <div className="lab proof">
      <ProofPicture table={table} />
      <section className="card stack lab-side" aria-label="The proof">
        {fence && (
          <Segmented
            tabs
            label="Bound"
            value={cuts ?? ''}
            options={[
              ['', 'Proof'],
              ['triangles', 'All triangles'],
              ['fence', 'With the fence inequality'],
            ]}
            onChange={(value) => setParams({ cuts: value })}
          />
        )}
        {cuts ? (
          <FencePanel table={table} cuts={cuts} />
        ) : (
          <>
            <ProofVerdict />
            <div className="row lab-actions">
              <CommandButton command={labCommands.prove} className="primary" />
              <CommandButton command={closed ? seeResult : labCommands.findBest} />
              <StopButton />
            </div>
            <BestSearchProgress />
            <ProofRounds />
          </>
        )}
      </section>
    </div>
  );
}
