import { useEffect, useRef, type ReactNode } from 'react';
import type { Layout } from '../../charts/picture/layout';
import type { Table } from '../../core/table';
import { capitalised, wordsOf } from '../../core/words';
import { commandForKey } from '../../state/app/commands';
import { dragOf, pointAt } from '../../state/features/solve/drag';
import { store } from '../../state/store/store';
import { useAppState } from '../hooks';
import { Heatmap } from '../picture/Heatmap';
import { Legend } from '../picture/Legend';
import { listenToDrags } from './dragging';
import { Landings } from './Landings';
import { handScene } from './scenes';

interface Props {
  readonly layout: Layout;
  readonly table: Table;
}

/** Lies over the labels. It is what a finger drags, and what the keyboard's focus rests on. */
function Handle({ layout, table }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const board = ref.current?.closest<HTMLElement>('.board');
    return ref.current && board ? listenToDrags(board, ref.current) : undefined;
  }, []);
  useEffect(() => {
    // Enter does what Space does. It is no command's key, since links and buttons need it.
    function onKey({ key, target }: KeyboardEvent): void {
      if (key === 'Enter' && (target === document.body || target === ref.current)) commandForKey(' ')?.run();
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  const { left, right } = layout.band;
  return (
    <div
      ref={ref}
      className="handle"
      role="application"
      tabIndex={0}
      aria-label={`Reorder the ${wordsOf(table).items}: up and down arrows choose a row, Space picks it up and drops it, Escape puts it back`}
      data-testid="handle"
      style={{ left, top: layout.top, width: right - left, height: layout.side }}
      onPointerDown={(event) => event.stopPropagation()}

      onKeyUp={({ key }) => key === 'Tab' && pointAt(dragOf(store.getState()).row ?? 0)}
    />
  );
}

/** The matrix, with rows that can be moved. A bare one has no legend. */
export function Board({ table, bare = false }: { table: Table; bare?: boolean }): ReactNode {
  const dragging = useAppState((state) => dragOf(state).byPointer);
  return (
    <section className="card stack picture" aria-label="The matrix">
      <div className={dragging ? 'board by-hand dragging' : 'board by-hand'}>
        <Heatmap
          scene={handScene}
          label={`${capitalised(wordsOf(table).flows)} of ${table.title}, with rows and columns in your order`}
        >
          {(layout) => (
            <>
              <Handle layout={layout} table={table} />
              <Landings layout={layout} table={table} />
            </>
          )}
        </Heatmap>
      </div>
      {!bare && <Legend table={table} />}
    </section>
  );
}
