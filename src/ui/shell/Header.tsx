import {
  ChevronDown,
  CircleHelp,
  Download,
  FolderOpen,
  Moon,
  Presentation,
  Settings,
  Share2,
  Sun,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Table } from '../../core/table';
import { capitalised } from '../../core/words';
import { views } from '../../state/link/params';
import { store } from '../../state/store/store';
import { leaveFor, queryTo, showDialog } from '../../state/store/navigation';
import { currentExample } from '../../state/store/tables';
import { showView } from '../../state/app/views';
import { pageCommands } from '../../state/app/commands';
import { areOptionsOpen, hasOptions } from '../../state/app/options';
import { CommandButton } from '../controls/CommandButton';
import { useAppState, useParams } from '../hooks';
import { PageLink } from './PageLink';

/** In the one file, the icon has an address of another kind. */
const ICON = document.querySelector<HTMLLinkElement>('link[rel=icon]')?.href;

export function Header({ table }: { table: Table }): ReactNode {
  const params = useParams();
  const optionsOpen = useAppState(areOptionsOpen);
  const theme = useAppState((state) => state.theme);
  const isExample = useAppState((state) => currentExample(state) !== undefined);
  return (
    <header className="header">
      <h1 translate="no">
        <img src={ICON} alt="" />
        Econ Order
      </h1>
      <nav aria-label="Views">
        {views.map((view) => (
          <PageLink
            key={view}
            query={queryTo({ params: leaveFor(view, store.getState()), step: 0 })}
            aria-current={view === params.view ? 'page' : undefined}
            onOpen={() => showView(view)}
          >
            {capitalised(view)}
          </PageLink>
        ))}
      </nav>
      <div className="header-data">
        <button
          type="button"
          className="button"
          aria-haspopup="dialog"
          title="Choose an example, or open your own table"
          onClick={() => showDialog('data')}
        >
          <span className="unseen">Data: </span>
          <span className="clipped" translate={isExample ? undefined : 'no'}>
            {table.title}
          </span>
          <ChevronDown />
        </button>
        {hasOptions(store.getState()) && (
          <button
            type="button"
            className="button quiet"
            aria-label={pageCommands.options.label}
            aria-expanded={optionsOpen}
            title="Size, seeds and repetitions"
            onClick={pageCommands.options.run}
          >
            <Settings />
            <span className="wide">{pageCommands.options.label}</span>
          </button>
        )}
      </div>
      <div className="header-tools">
        <CommandButton command={pageCommands.openFile} icon={<FolderOpen />} className="quiet" />
        {(
          [
            ['share', Share2],
            ['export', Download],
          ] as const
        ).map(([name, Icon]) => (
          <button
            key={name}
            type="button"
            className="button icon quiet"
            title={capitalised(name)}
            aria-label={capitalised(name)}
            aria-haspopup="dialog"
            onClick={() => showDialog(name)}
          >
            <Icon />
          </button>
        ))}
        <CommandButton
          command={pageCommands.present}
          icon={<Presentation />}
          className="quiet"
          pressed={params.present}
        />
        <CommandButton
          command={pageCommands.theme}
          icon={theme === 'dark' ? <Sun /> : <Moon />}
          className="quiet"
        />
        <CommandButton command={pageCommands.help} icon={<CircleHelp />} className="quiet" />
      </div>
    </header>
  );
}
