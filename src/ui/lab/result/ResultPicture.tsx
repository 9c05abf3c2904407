import type { ReactNode } from 'react';
import type { Scene } from '../../../charts/picture/scene';
import type { Table } from '../../../core/table';
import { capitalised, count, wordsOf } from '../../../core/words';
import { knotsOf, stretchesOf } from '../../../state/features/lab/blocks';
import { hasSought, isSeeking } from '../../../state/features/lab/bracket';
import { whatIfOf } from '../../../state/features/lab/conditions';
import { turnedOf } from '../../../state/features/lab/differences';
import { chosenFlowOf, linearityTextsOf } from '../../../state/features/lab/explanation';
import { resultOrderOf } from '../../../state/features/lab/tiedOrders';
import { setParams } from '../../../state/store/navigation';
import type { State } from '../../../state/store/store';
import { Segmented } from '../../controls/Segmented';
import { useAppState } from '../../hooks';
import { Heatmap } from '../../picture/Heatmap';
import { Legend } from '../../picture/Legend';
import { stillScene } from '../../picture/scenes';

function resultScene(state: State): Scene | undefined {
  const { table } = state;
  const scene = table && stillScene(state, resultOrderOf(table, state));
  if (!scene) return undefined;
  const knots = hasSought(state) ? knotsOf(table) : undefined;
  const blocks = knots && stretchesOf(knots, scene.order);
  const chosen = chosenFlowOf(table, state);
  if (!chosen) return { ...scene, blocks, pairs: turnedOf(table, state)?.heaviest };
  const flows = [chosen, ...(chosen.cycle ?? [])].map(({ from, to }) => [from, to] as const);
  return { ...scene, blocks, light: { flows } };
}

function Turned({ table }: { table: Table }): ReactNode {
  const { turned, outlined } = useAppState((state) => ({
    turned: turnedOf(table, state)?.count,
    outlined: state.params.draw === 'arcs' ? 0 : (resultScene(state)?.pairs?.length ?? 0),
  }));
  if (turned === undefined) return null;
  return (
    <span className="muted" data-testid="turned" data-value={turned}>
      {turned === 0 ? 'No net flow' : count(turned, 'net flow')} turned
      {outlined > 0 && ` (${outlined < turned ? `heaviest ${outlined} ` : ''}outlined)`}.
    </span>
  );
}

export function ResultPicture({ table }: { table: Table }): ReactNode {
  const linearity = useAppState((state) => linearityTextsOf(table, state));
  const { conditional, free, seeking } = useAppState((state) => ({
    conditional: whatIfOf(state) !== undefined,
    free: state.params.free,
    seeking: isSeeking(state),
  }));
  const flows = capitalised(wordsOf(table).flows);
  const turned = conditional && <Turned table={table} />;
  return (
    <section className="card stack picture" aria-label="The matrix">
      <div className="row lab-head">
        {linearity ? (
          <h2
            data-testid="linearity"
            title="Economists call this share the degree of linearity. After ± is a standard deviation."
          >
            <span className="forward">{linearity.share} runs forward.</span>{' '}
            {turned || <span className="muted">Random orders give {linearity.random}.</span>}
          </h2>
        ) : (
          <h2>
            {flows} in this order {turned}
          </h2>
        )}
        {conditional && (
          <Segmented
            label="Order"
            value={free ? 'free' : 'under'}
            options={[
              ['free', 'Free'],
              ['under', 'With conditions'],
            ]}
            onChange={(order) => setParams({ free: order === 'free' })}
          />
        )}
      </div>
      <Heatmap
        // A search of the whole table finds orders faster than a glide could show them.
        glides={conditional || !seeking}
        scene={resultScene}
        label={`${flows} of ${table.title}, with rows and columns in this order`}
      />
      <Legend table={table} />
    </section>
  );
}
