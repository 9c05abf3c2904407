import type { ReactNode } from 'react';
import type { Light } from '../../charts/picture/light';
import type { Scene } from '../../charts/picture/scene';
import { fractionalShading } from '../../charts/lab/fractional';
import type { Table } from '../../core/table';
import { capitalised, count, wordsOf } from '../../core/words';
import { cutsOf, fenceBoundOf } from '../../state/features/lab/fence';
import { chosenNodeOf, proofOf, shownRound, shownTreeOf } from '../../state/features/lab/proof';
import { bracketOf } from '../../state/features/lab/bracket';
import { setParams } from '../../state/store/navigation';
import type { State } from '../../state/store/store';
import type { Shares } from '../../workers/lab/proof';
import { Segmented } from '../controls/Segmented';
import { useAppState } from '../hooks';
import { Heatmap } from '../picture/Heatmap';
import { Legend } from '../picture/Legend';
import { PictureKey } from '../picture/PictureKey';
import { stillScene } from '../picture/scenes';
import { ZoomButtons } from '../picture/ZoomButtons';
import { OpenOrder } from './OpenOrder';

/** The fractional order on show, if one is. Unless the user has chosen, a finished proof shows its order. */
function sharesOf(state: State): Shares | undefined {
  const { picture, round } = state.params;
  if (cutsOf(state)) return fenceBoundOf(state);
  const atRest = proofOf(state)?.status !== 'computing' && round === Infinity;
  return picture === 'order' || (picture === '' && atRest) ? undefined : shownRound(state);
}

/** The two cells of the pair that the chosen branch decided. */
function decisionOf(state: State): Light | undefined {
  const pair = cutsOf(state) ? undefined : shownTreeOf(state)?.nodes[chosenNodeOf(state)].pair;
  return pair && { flows: [pair, [pair[1], pair[0]]] };
}

export function proofScene(state: State): Scene | undefined {
  if (!state.table) return undefined;
  const shares = sharesOf(state);
  // Fractional orders all stand in the best order, so that scrubbing shows them settle into it.
  const earlier = !shares && state.params.round < Infinity ? shownRound(state) : undefined;
  const scene = stillScene(state, (fenceBoundOf(state) ?? earlier ?? bracketOf(state.table, state)).order);
  return (
    scene && { ...scene, light: decisionOf(state), fractional: shares && fractionalShading(shares.percents) }
  );
}

function FractionalLegend({ n }: { n: number }): ReactNode {
  return (
    <div className="legend">
      <PictureKey />
      <div className="legend-controls">
        <ZoomButtons n={n} />
      </div>
    </div>
  );
}

export function ProofPicture({ table }: { table: Table }): ReactNode {
  const { undecided, choosable, order } = useAppState((state) => ({
    undecided: sharesOf(state)?.undecided,
    choosable: !cutsOf(state) && shownRound(state) !== undefined,
    order: proofScene(state)?.order,
  }));
  const fractional = undecided !== undefined;
  const flows = capitalised(wordsOf(table).flows);
  return (
    <section className="card stack picture" aria-label="The matrix">
      <div className="row lab-head">
        <h2>
          {fractional ? 'The fractional order' : `${flows} in this order`}{' '}
          {fractional && undecided > 0 && (
            <span className="muted">with {count(undecided, 'pair')} undecided</span>
          )}
        </h2>
        {!fractional && order && (
          <OpenOrder order={order} className="button quiet">
            Open in Watch
          </OpenOrder>
        )}
        {choosable && (
          <Segmented
            label="Picture"
            value={fractional ? 'fractional' : 'order'}
            options={[
              ['fractional', 'Fractional order', 'The solution that gives the lower bound'],
              ['order', 'Best order'],
            ]}
            onChange={(picture) => setParams({ picture })}
          />
        )}
      </div>
      <Heatmap
        scene={proofScene}
        label={
          fractional
            ? 'How much each row precedes each column in the fractional order'
            : `${flows} of ${table.title}, with rows and columns in this order`
        }
      />
      {fractional ? <FractionalLegend n={table.matrix.n} /> : <Legend table={table} />}
    </section>
  );
}
