import type { ReactNode } from 'react';
import type { Scene } from '../../../charts/picture/scene';
import type { Table } from '../../../core/table';
import { capitalised, wordsOf } from '../../../core/words';
import { chosenFlowOf, linearityTextsOf } from '../../../state/features/lab/explanation';
import { canTurnTie, resultOrderOf } from '../../../state/features/lab/tiedOrders';
import type { State } from '../../../state/store/store';
import { useAppState } from '../../hooks';
import { Heatmap } from '../../picture/Heatmap';
import { Legend } from '../../picture/Legend';
import { stillScene } from '../../picture/scenes';

function resultScene(state: State): Scene | undefined {
  const { table } = state;
  const scene = table && stillScene(state, resultOrderOf(table, state));
  const chosen = table && chosenFlowOf(table, state);
  if (!scene || !chosen) return scene;
  return { ...scene, light: { flows: [chosen, ...(chosen.cycle ?? [])].map(({ from, to }) => [from, to]) } };
}

export function ResultPicture({ table }: { table: Table }): ReactNode {
  const linearity = useAppState((state) => linearityTextsOf(table, state));
  // A search finds orders faster than a glide could show them.
  const canGlide = useAppState(canTurnTie);
  const flows = capitalised(wordsOf(table).flows);
  return (
    <section className="card stack picture" aria-label="The matrix">
      <div className="row lab-head">
        {linearity ? (
          <h2
            data-testid="linearity"
            title="Economists call this share the degree of linearity. After ± is a standard deviation."
          >
            <span className="forward">{linearity.share} runs forward.</span>{' '}
            <span className="muted">Random orders give {linearity.random}.</span>
          </h2>
        ) : (
          <h2>{flows} in this order</h2>
        )}
      </div>
      <Heatmap
        glides={canGlide}
        scene={resultScene}
        label={`${flows} of ${table.title}, with rows and columns in this order`}
      />
      <Legend table={table} />
    </section>
  );
}
