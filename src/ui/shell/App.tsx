import { capitalised } from '../../core/words';
import '../controls/controls.css';
import '../picture/picture.css';
import '../run/run.css';
import './shell.css';
import { lazy, useEffect, type ComponentType, type ReactNode } from 'react';
import type { Table } from '../../core/table';
import { featureNames, featuresOfView, loadFeatures } from '../../state/app/features';
import { areOptionsOpen } from '../../state/app/options';
import { hasTransport } from '../../state/playback/commands';
import { pageOf } from '../../state/link/outline';
import type { View } from '../../state/link/params';
import { showDialog } from '../../state/store/navigation';
import type { Dialog as DialogName } from '../../state/store/store';
import { Dialog } from '../controls/Dialog';
import { useAppState } from '../hooks';
import { ImportLayer } from '../import/ImportLayer';
import { Announcer } from '../run/Announcer';
import { Transport } from '../run/Transport';
import { WatchView } from '../watch/WatchView';
import { DataDialog } from './DataDialog';
import { Guard, Loading } from './Guard';
import { Header } from './Header';
import { Notices } from './Notices';
import { Credit, OptionsBar } from './OptionsBar';

type Stage = ComponentType<{ table: Table }>;

/** A view's code loads together with its state. */
function lazyView(view: View, load: () => Promise<Stage>): Stage {
  return lazy(async () => ({
    default: (await Promise.all([load(), loadFeatures(featuresOfView[view])]))[0],
  }));
}

const stages: Record<View, Stage> = {
  watch: WatchView,
  compare: lazyView('compare', async () => (await import('../compare/CompareView')).CompareView),
  solve: lazyView('solve', async () => (await import('../solve/SolveView')).SolveView),
  lab: lazyView('lab', async () => (await import('../lab/LabView')).LabView),
  learn: lazyView('learn', async () => (await import('../learn/LearnView')).LearnView),
};

const dialogs: Record<DialogName, ComponentType> = {
  // It lists the keys of every feature.
  help: lazy(async () => ({
    default: (await Promise.all([import('./HelpDialog'), loadFeatures(featureNames)]))[0].HelpDialog,
  })),
  data: DataDialog,
  share: lazy(async () => ({ default: (await import('../share/ShareDialog')).ShareDialog })),
  export: lazy(async () => ({ default: (await import('../share/ExportDialog')).ExportDialog })),
};

const inDialog = (message: ReactNode): ReactNode => (
  <Dialog title="Something went wrong" onClose={() => showDialog()}>
    {message}
  </Dialog>
);

export function App(): ReactNode {
  const { table, view, embed, header, dialog, options, transport } = useAppState((state) => ({
    table: state.table,
    view: state.params.view,
    embed: state.params.embed,
    // A slide that is presented has the screen to itself.
    header: !state.params.embed && !(state.params.present && pageOf(state)),
    dialog: state.dialog,
    options: areOptionsOpen(state),
    // A slide brings its own, if it needs one.
    transport: state.params.view !== 'learn' && hasTransport(state),
  }));
  useEffect(() => {
    if (table) document.title = `${capitalised(view)}: ${table.title} · Econ Order`;
  }, [view, table]);
  const Stage = stages[view];
  const OpenDialog = dialog && dialogs[dialog];

  return (
    <div className={embed ? 'app embedded' : 'app'}>
      {table && header && <Header table={table} />}
      <main>
        {(!header || !table) && <h1 className="unseen">Econ Order</h1>}
        {table && options && <OptionsBar table={table} />}
        <Notices />
        <div className="stack stage">
          <Guard key={view} retryOn={table} waiting={<Loading />}>
            {table ? <Stage table={table} /> : <Loading />}
          </Guard>
          {embed && <Credit />}
        </div>
        {table && transport && <Transport />}
        <Announcer />
        <ImportLayer />
      </main>
      {OpenDialog && (
        <Guard key={dialog} frame={inDialog}>
          <OpenDialog />
        </Guard>
      )}
    </div>
  );
}
