import type { Table } from '../../../core/table';
import type { OwnTable } from '../../../workers/table.worker';
import { knownOf, offerResult } from '../../store/known';
import { openQuery, chooseData, setParams, stageOf } from '../../store/navigation';
import { dismissNotice, notify } from '../../store/notices';
import { store, untilReset } from '../../store/store';
import { boundOf } from '../../store/tables';
import { intakeOf, setIntake } from './intake';
import { problemText } from './problems';
import { deleteStored, readEntries, readStored, renameStored, writeStored } from './storage';
import { tableWorkers, inTransit } from './workers';

/** A stored matrix with more items than this leaves memory when another one comes. */
const HEAVY = 500;
/** A matrix is shown once it is stored, so that a reload finds it. Slow storage is not waited for. */
const STORING_MS = 2000;

let channel: BroadcastChannel | undefined;

/** It carries no data: a tab that hears anything reads the list again. */
function otherTabs(): BroadcastChannel {
  if (channel) return channel;
  channel = new BroadcastChannel('econ-order:tables');
  channel.onmessage = () => refreshList().catch(() => undefined);
  untilReset(() => {
    channel?.close();
    channel = undefined;
  });
  return channel;
}

const isShown = (id: string): boolean => store.getState().params.data === id;
const isSaved = (id: string): boolean =>
  intakeOf(store.getState()).saved?.some((entry) => entry.id === id) ?? false;
const held = (id: string): Table | undefined => new Map(Object.entries(store.getState().ownTables)).get(id);

function forget(id: string): void {
  const { ownTables, fragments } = store.getState();
  const without = <Value>(all: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(all).filter(([key]) => key !== id));
  store.setState({ ownTables: without(ownTables), fragments: without(fragments) });
}

function hold({ id, table, fragment }: OwnTable): void {
  for (const [other, { matrix }] of Object.entries(store.getState().ownTables))
    if (matrix.n > HEAVY && isSaved(other) && !isShown(other)) forget(other);
  const { ownTables, fragments } = store.getState();
  store.setState({ ownTables: { ...ownTables, [id]: table }, fragments: { ...fragments, [id]: fragment } });
}

async function retitle(id: string, title: string): Promise<void> {
  const before = held(id);
  if (!before || before.title === title) return;
  const table = { ...before, title };
  const fragment = store.getState().fragments[id];
  hold({ id, table, fragment });
  if (isShown(id)) {
    const known = knownOf(store.getState());
    if (known) offerResult(table, known);
    setParams({});
  }
  const renewed = fragment && (await tableWorkers.ask('toFragment', table));
  if (held(id) === table) hold({ id, table, fragment: renewed });
}

/** Says that a matrix is in memory alone: because storing it failed, or else because another tab deleted it. */
function offerToKeep(id: string, error?: unknown): void {
  const title = `“${held(id)?.title}”`;
  const cause = error
    ? `${title} was not saved. ${problemText(error)}`
    : `${title} was deleted in another tab.`;
  const remains = store.getState().fragments[id]
    ? 'The matrix still works here, and the page’s link carries it.'
    : 'The matrix still works until you leave this page, and Share can save it as a file.';
  const run = (): void => void keepTable(id).catch((again: unknown) => offerToKeep(id, again));
  notify({
    id: 'storage',
    tone: error ? 'problem' : 'info',
    text: `${cause} ${remains}`,
    actions: [{ label: error ? 'Try again' : 'Save it again', run }],
  });
}

/** Reads the list of stored matrices, and keeps those in memory in line with it from then on. */
export async function refreshList(): Promise<void> {
  otherTabs();
  const saved = await readEntries();
  const gone = Object.keys(store.getState().ownTables).filter(
    (id) => isSaved(id) && !saved.some((entry) => entry.id === id),
  );
  setIntake({ saved });
  for (const id of gone)
    if (isShown(id)) offerToKeep(id);
    else forget(id);
  await Promise.all(saved.map(({ id, title }) => retitle(id, title)));
}

function announceChange(): Promise<void> {
  otherTabs().postMessage('changed');
  return refreshList();
}

async function save(id: string, { title, matrix: { n } }: Table, file: Blob): Promise<void> {
  await writeStored({ version: 1, id, title, n, savedAt: Date.now() }, file);
  await announceChange();
  dismissNotice('storage');
}

/** Brings a stored matrix into memory. False if there is none by that id. */
export async function loadStored(id: string): Promise<boolean> {
  const stored = await readStored(id);
  if (!stored) return false;
  hold(await tableWorkers.ask('unpack', { id, title: stored.entry.title, file: stored.file }));
  await refreshList();
  return true;
}

/** Brings a link's matrix into memory, but not into storage: a visit leaves nothing behind. Returns its id. */
export async function loadFragment(fragment: string): Promise<string> {
  const own = await tableWorkers.ask('fromFragment', fragment);
  if (!held(own.id)) hold(own);
  return own.id;
}

/** The same for the matrix inside the one file, which may be too large for a link. `id` is from an earlier call. */
export async function loadPacked(packed: string, id?: string): Promise<string> {
  if (id && held(id)) return id;
  const own = await tableWorkers.ask('fromFragment', packed);
  const { fragment } = await tableWorkers.ask('pack', await inTransit(own.table));
  hold({ ...own, fragment });
  return own.id;
}

function show(id: string): void {
  dismissNotice('link');
  dismissNotice('storage');
  chooseData(id);
  if (stageOf(store.getState()) === 'learn') setParams({ view: 'watch' });
}

/** False if the matrix has gone since it was listed. */
export async function showTable(id: string): Promise<boolean> {
  const found = held(id) !== undefined || (await loadStored(id));
  if (found) show(id);
  else await refreshList();
  return found;
}

interface Adoption {
  /** The state to show it in, as a link's query. */
  readonly link?: string;
  /** A matrix to delete, once this one is safely stored. */
  readonly replaces?: string;
}

/** Stores a new matrix and shows it. If it cannot be stored it is shown all the same, with a notice. */
export async function adoptTable(table: Table, { link, replaces }: Adoption = {}): Promise<void> {
  const { id, fragment, file } = await tableWorkers.ask('pack', await inTransit(table));
  const saving = save(id, table, file);
  // Remembered now, so that the task that shows a large table has one pass less to make.
  boundOf(table);
  await new Promise((resolve) => {
    saving.then(resolve, resolve);
    setTimeout(resolve, STORING_MS);
  });
  if (held(id)?.title !== table.title) hold({ id, table, fragment });
  if (link === undefined) show(id);
  else {
    const query = new URLSearchParams(link);
    query.set('data', id);
    openQuery(query.toString());
  }
  saving
    .then(
      () => (replaces && replaces !== id ? deleteTable(replaces) : undefined),
      (error: unknown) => offerToKeep(id, error),
    )
    .catch((error: unknown) => notify({ id: 'storage', tone: 'problem', text: problemText(error) }));
}

/** Stores a matrix that is only in memory. */
export async function keepTable(id: string): Promise<void> {
  const table = held(id);
  if (table) await save(id, table, (await tableWorkers.ask('pack', await inTransit(table))).file);
}

export async function renameTable(id: string, title: string): Promise<void> {
  if (!isSaved(id)) return retitle(id, title);
  await renameStored(id, title);
  await announceChange();
}

export async function deleteTable(id: string): Promise<void> {
  const saved = isSaved(id);
  if (saved) await deleteStored(id);
  if (isShown(id)) {
    dismissNotice('storage');
    chooseData('');
  }
  forget(id);
  if (saved) await announceChange();
}
