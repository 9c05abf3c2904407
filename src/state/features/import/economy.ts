import { InputError, messageOf } from '../../../core/inputError';
import { ALTERED_TABLE, downloadEconDat, isAltered } from '../../../datasets/econSource';
import { readEconDat } from '../../../formats/matrices/econDat';
import type { Place } from '../../link/codec';
import { setParams } from '../../store/navigation';
import { dismissNotice, notify, type Notice } from '../../store/notices';
import { defineSlice, store, type State } from '../../store/store';

/** The file's text, unchanged. The number is the version of this stored form. */
const STORAGE_KEY = 'econ-order:econ.dat:1';
const LARGEST_FILE = 1_000_000;

/** The place in a link that asked for the table. The model's run, shown meanwhile, may end before that step. */
let awaited: Place | undefined;

const source = defineSlice<{ readonly text?: string }>({});

/** The text of econ.dat, where the page has it. */
export const econDatOf = (state: State): string | undefined => source.of(state).text;

function take(text: string): void {
  store.setState({ economy: readEconDat(text) });
  source.set({ text });
}

async function siteCopy(): Promise<string | null> {
  // The build adds this tag when it has found the table (see tooling/econDat.ts). The one file holds it by name.
  if (!document.querySelector('meta[name="econ.dat"], script[data-path="econ.dat"]')) return null;
  const response = await fetch('econ.dat', { signal: AbortSignal.timeout(10_000) });
  return response.ok ? response.text() : null;
}

/** Loads the 1985 table from the site, or else from what this browser remembers. */
export async function loadEconomy(): Promise<void> {
  for (const read of [siteCopy, () => localStorage.getItem(STORAGE_KEY)]) {
    try {
      const text = await read();
      if (text !== null) return take(text);
    } catch {
      // The page works without the table, and offerEconomy says how to get it.
    }
  }
}

/** Shows the table in this text and remembers it. A damaged one throws, and changes nothing. */
export async function adoptEconDat(text: string): Promise<void> {
  take(text);
  setParams({ data: 'econ' }, store.getState().params === awaited?.params ? awaited.step : 0);
  dismissNotice('economy');
  if (await isAltered(text)) notify({ id: 'economy', tone: 'info', text: ALTERED_TABLE });
  try {
    localStorage.setItem(STORAGE_KEY, text);
  } catch {
    notify({
      id: 'economy',
      tone: 'info',
      text: 'The browser’s storage is full or blocked, so econ.dat is kept only until you leave this page.',
    });
  }
}

function attempt(getText: () => Promise<string>): void {
  getText()
    .then(adoptEconDat)
    .catch((error: unknown) => notify({ ...offer, tone: 'problem', text: messageOf(error) }));
}

function download(): void {
  notify({ id: 'economy', tone: 'info', text: 'Downloading econ.dat from GitHub…' });
  attempt(downloadEconDat);
}

function pickFile(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.onchange = () => {
    const file = input.files?.[0];
    if (!file) return;
    attempt(async () => {
      if (file.size > LARGEST_FILE)
        throw new InputError(`${file.name} is far too large to be econ.dat, which has 22 kB.`);
      return file.text();
    });
  };
  input.click();
}

const offer: Notice = {
  id: 'economy',
  tone: 'info',
  text: 'This is a synthetic model economy. Knuth’s real table of 1985, econ.dat, is not on this site.',
  actions: [
    { label: 'Download it from GitHub', run: download },
    { label: 'Open econ.dat', run: pickFile },
  ],
};

export function offerEconomy(): void {
  const { params, cursor } = store.getState();
  awaited = params.data === 'econ' ? { params, step: cursor.step } : undefined;
  notify(offer);
}
