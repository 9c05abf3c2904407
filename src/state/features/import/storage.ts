import { createStore, delMany, getMany, promisifyRequest, setMany } from 'idb-keyval';
import { InputError, messageOf } from '../../../core/inputError';

/** What a list needs to know about a stored matrix, apart from it so that listing loads none. */
export interface Entry {
  readonly version: 1;
  readonly id: string;
  readonly title: string;
  readonly n: number;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
}

// Each matrix has keys of its own and each change is one transaction, so tabs cannot undo each other's work.
const tables = createStore('econ-order', 'tables');
const entryKey = (id: string): string => `entry:${id}`;
const tableKey = (id: string): string => `table:${id}`;

/** A database that another program holds never answers at all. */
const PATIENCE_MS = 10_000;

function adviceOn(error: unknown): string {
  const name = error instanceof DOMException && error.name;
  if (name === 'QuotaExceededError')
    return 'The browser’s storage is full. Delete a saved matrix to make room.';
  if (name === 'SecurityError') return 'The browser’s storage is blocked. Allow this site to store data.';
  const cause = error ? `failed (${messageOf(error).replace(/\.$/, '')})` : 'does not answer';
  return `The browser’s storage ${cause}. To keep a matrix, save it as a file, under Share.`;
}

async function using<Value>(work: () => Promise<Value>): Promise<Value> {
  let timer: number | undefined;
  try {
    const silence = new Promise<never>((_, reject) => (timer = window.setTimeout(reject, PATIENCE_MS)));
    return await Promise.race([work(), silence]);
  } catch (error) {
    throw new InputError(adviceOn(error));
  } finally {
    clearTimeout(timer);
  }
}

/** Later versions may add fields, and their entries are still listed. */
function isEntry(value: Partial<Entry> | null | undefined): value is Entry {
  return (
    typeof value?.id === 'string' &&
    typeof value.title === 'string' &&
    Number.isInteger(value.n) &&
    Number.isFinite(value.savedAt)
  );
}

export async function readEntries(): Promise<Entry[]> {
  const found = await using(() =>
    tables('readonly', (all) => promisifyRequest(all.getAll(IDBKeyRange.bound('entry:', 'entry;')))),
  );
  return found.filter(isEntry).sort((a, b) => b.savedAt - a.savedAt);
}

/** The file is a saved table, still unchecked. It was stored as an ArrayBuffer, or by the first release as a Blob. */
export async function readStored(id: string): Promise<{ entry: Entry; file: Blob } | undefined> {
  const [entry, file] = await using(() => getMany([entryKey(id), tableKey(id)], tables));
  return isEntry(entry) ? { entry, file: new Blob([file]) } : undefined;
}

export async function writeStored(entry: Entry, file: Blob): Promise<void> {
  const records: [string, unknown][] = [
    // Safari cannot store a Blob in a private window.
    [tableKey(entry.id), await file.arrayBuffer()],
    [entryKey(entry.id), entry],
  ];
  return using(() => setMany(records, tables));
}

/** A matrix that another tab has just deleted stays deleted. */
export function renameStored(id: string, title: string): Promise<void> {
  return using(() =>
    tables('readwrite', (all) => {
      const request = all.get(entryKey(id));
      request.onsuccess = () => request.result && all.put({ ...request.result, title }, entryKey(id));
      return promisifyRequest(all.transaction);
    }),
  );
}

export function deleteStored(id: string): Promise<void> {
  return using(() => delMany([entryKey(id), tableKey(id)], tables));
}
