import { useCallback, type ReactNode } from 'react';
import { stepMethods, type StepMethodId } from '../../core/methods';
import type { Table } from '../../core/table';
import type { State } from '../../state/store/store';
import { useAppState, useSize } from '../hooks';
import { Heatmap } from '../picture/Heatmap';
import { chooseInRun, PRESENTED_WITH_LABELS_UP_TO, runScene } from '../picture/scenes';
import { Followed } from '../run/Followed';
import { RunCard } from './RunCard';

/** With more items than this only some rows could be named, which is not worth a smaller picture. */
const ALWAYS_LABELLED_UP_TO = 24;

function RunPicture({ table, method }: { table: Table; method: StepMethodId }): ReactNode {
  const [box, size] = useSize<HTMLDivElement>();
  const labelled = useAppState(({ params }) =>
    params.present ? PRESENTED_WITH_LABELS_UP_TO : ALWAYS_LABELLED_UP_TO,
  );
  const paths = useAppState(({ params }) => params.draw === 'paths');
  const bare = table.matrix.n > labelled && size !== undefined && size.width < 1.3 * size.height;
  const scene = useCallback(
    (state: State) => {
      const shown = runScene(state, method);
      return shown && { ...shown, bare };
    },
    [method, bare],
  );
  return (
    <div className="stack compare-picture" ref={box}>
      <Heatmap
        scene={scene}
        label={`The ${paths ? 'paths' : 'matrix in the order'} of ${stepMethods[method].name}`}
        onChoose={(choice) => chooseInRun(choice, method)}
      />
    </div>
  );
}

export function RunPair({ table }: { table: Table }): ReactNode {
  const pair = useAppState(({ params }) => params.pair);
  return pair.map((method, side) => (
    <RunCard key={side} side={side}>
      <Followed method={method} />
      <RunPicture table={table} method={method} />
    </RunCard>
  ));
}
