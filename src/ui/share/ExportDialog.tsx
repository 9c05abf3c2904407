import './share.css';
import { useEffect, useState, type ReactNode } from 'react';
import { react, store } from '../../state/store/store';
import { timelineOf } from '../../state/playback/timeline';
import { landscapesOf, showsLandscape } from '../../state/features/compare/landscapes';
import { LandscapeExport } from '../compare/LandscapeExport';
import { Dialog } from '../controls/Dialog';
import { useAppState } from '../hooks';
import { ExportChoices } from './ExportChoices';
import { snapshotOf } from './snapshot';
import { usePause } from './usePause';

export function ExportDialog(): ReactNode {
  usePause();
  const [snapshot, setSnapshot] = useState(() => snapshotOf(store.getState()));
  useEffect(
    () =>
      react(
        (state) => [state.table, state.theme, timelineOf(state).computing],
        (state) => setSnapshot(snapshotOf(state)),
      ),
    [],
  );
  const table = useAppState((state) => state.table);
  const landscapes = useAppState((state) => (showsLandscape(state) ? landscapesOf(state) : undefined));
  if (table && landscapes)
    return (
      <Dialog title="Export" className="export-dialog">
        <LandscapeExport table={table} landscapes={landscapes} />
      </Dialog>
    );
  return (
    <Dialog title="Export" className={snapshot ? 'export-dialog' : 'share-dialog'}>
      {snapshot ? (
        <ExportChoices snapshot={snapshot} />
      ) : (
        <p>
          There is no matrix on show here, so there is nothing to export. Open a view that shows one, such as
          Watch, and come back.
        </p>
      )}
    </Dialog>
  );
}
