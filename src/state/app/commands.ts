import { pickFile } from '../features/import/intake';
import { playbackCommands } from '../playback/commands';
import { isEnabled, type Command } from '../store/feature';
import { setParams, showDialog } from '../store/navigation';
import { store, type State } from '../store/store';
import { toggleTheme } from './appearance';
import { startedFeatures } from './features';
import { hasOptions, toggleOptions } from './options';

const togglePresenting = (): void => setParams({ present: !store.getState().params.present });
const toggleNet = (): void => setParams({ show: store.getState().params.show === 'net' ? 'flows' : 'net' });

const group = 'The page';

export const pageCommands = {
  openFile: { label: 'Open file', group, keys: ['o'], run: pickFile },
  options: { label: 'Options', group, keys: [','], run: toggleOptions, enabled: hasOptions },
  net: { label: 'Flows or net flows', group, keys: ['f'], run: toggleNet },
  present: { label: 'Presentation mode', group, keys: ['p'], run: togglePresenting },
  theme: { label: 'Switch light and dark', group, keys: ['d'], run: toggleTheme },
  help: { label: 'Help', group, keys: ['?'], run: () => showDialog('help') },
} satisfies Record<string, Command>;

/** Where two that are enabled share a key, the earlier has it. */
export function commandsOf(state: State): Command[] {
  const ofFeatures = startedFeatures(state).map(({ commands }) => commands ?? {});
  return [playbackCommands, ...ofFeatures, pageCommands].flatMap((table) => Object.values(table));
}

export function commandForKey(key: string): Command | undefined {
  const state = store.getState();
  return commandsOf(state).find((command) => command.keys.includes(key) && isEnabled(command, state));
}
