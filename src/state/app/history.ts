import { exampleOf } from '../../datasets/examples';
import type { Linked } from '../features/import/linkedTable';
import { readLink } from '../link/codec';
import { changedNames, fieldOf, type Params } from '../link/params';
import { readQuery } from '../link/query';
import { linkOf, withoutRule } from '../playback/address';
import { ruleOf, setRule } from '../playback/rule';
import { isScrubbing } from '../playback/scrubbing';
import { openQuery } from '../store/navigation';
import { notify, reportFault } from '../store/notices';
import { store, untilReset } from '../store/store';
import { loadFeaturesFor } from './features';
import { isOneFile, overOpening } from './opening';

/** Whether an address may name one of the user's own matrices that is not in memory yet. */
function needsLoading({ search, hash }: URL): boolean {
  const data = readQuery(search).given.get('data')?.trim();
  if (!data) return hash !== '';
  return !exampleOf(data) && !Object.hasOwn(store.getState().ownTables, data);
}

/** The query and the rule of an address, once its matrix is in memory. */
async function resolve(link: URL): Promise<Linked & { rule?: string; fault?: unknown }> {
  try {
    const { address, rule } = withoutRule(isOneFile() ? await overOpening(link) : link);
    if (!needsLoading(address)) return { query: address.search, rule };
    const { loadLinkedTable } = await import('../features/import/linkedTable');
    return { ...(await loadLinkedTable(address)), rule };
  } catch (fault) {
    return { query: '', rule: withoutRule(link).rule, fault };
  }
}

function writeEntry(how: 'pushState' | 'replaceState', visit: unknown, link?: string): void {
  try {
    history[how](visit, '', link);
  } catch {
    // A frame that was handed the one file as text has no address to change.
  }
}

/** Changes to one parameter closer together than this, as from a slider, are one step. */
const ONE_GESTURE_MS = 400;
/** Browsers allow about three writes a second over time, and a burst above that. */
const WRITE_COST_MS = 400;
const BURST = 20;

/** Opens the address in the browser's bar, and keeps the two in step from then on. */
export async function startHistory(): Promise<void> {
  let written: Params;
  let lastChange = { names: '', at: 0 };
  let debtUntil = 0;
  let timer: number | undefined;
  /** The address whose matrix or code is being loaded. Until that ends, the state is not the one to write. */
  let opening: URL | undefined;
  /** Marks the entries that stem from one link. Going back among them must not undo the edits to a rule. */
  let visit: unknown;

  function write(): void {
    timer = undefined;
    if (opening) return;
    const state = store.getState();
    const link = linkOf(state);
    if (link === location.href) return;
    const now = performance.now();
    const changes = changedNames(state.params, written).filter((name) => fieldOf(name).history !== 'none');
    const names = changes.join();
    const sameGesture =
      names === lastChange.names &&
      changes.some((name) => fieldOf(name).history === 'gesture') &&
      now - lastChange.at < ONE_GESTURE_MS;
    // A frame shares its Back button with the page around it, whose history is not ours to fill.
    writeEntry(names && !sameGesture && window.parent === window ? 'pushState' : 'replaceState', visit, link);
    if (names) lastChange = { names, at: now };
    written = state.params;
    debtUntil = Math.max(debtUntil, now) + WRITE_COST_MS;
  }

  async function open(link: URL): Promise<void> {
    opening = link;
    const { query, rule, problem, fault } = await resolve(link);
    // A feature may correct the link, and that should be no step for the Back button.
    await loadFeaturesFor(readLink(query, []).params);
    if (opening !== link) return;
    opening = undefined;
    if (history.state !== visit) {
      writeEntry('replaceState', (visit = history.state ?? Math.random()));
      // Until the editor has loaded, the address keeps the rule as it came.
      if (rule) setRule({ linked: { fragment: rule }, fragment: ruleOf(store.getState()).fragment ?? rule });
    }
    openQuery(query);
    if (problem) notify({ id: 'link', tone: 'problem', text: problem });
    if (fault) reportFault('link', 'The link’s matrix could not be loaded.', fault, () => void open(link));
    written = store.getState().params;
    lastChange = { names: '', at: 0 };
  }

  const reopen = (): void => void open(new URL(location.href));
  addEventListener('popstate', reopen);
  await open(new URL(location.href));
  const unsubscribe = store.subscribe((state, before) => {
    const { playing, step } = state.cursor;
    const samePlace = state.params === before.params && state.fragments === before.fragments;
    // A reload would show a stale rule as if a link had brought it, so an edit does not wait for playback.
    const edited = ruleOf(state).fragment !== ruleOf(before).fragment;
    const sameCursor =
      step === before.cursor.step && playing === before.cursor.playing && !isScrubbing(before);
    if (samePlace && !edited && (sameCursor || isScrubbing(state))) return;
    if (playing && !edited && timer !== undefined) return;
    clearTimeout(timer);
    const wait = playing && !edited ? WRITE_COST_MS : debtUntil - performance.now() - BURST * WRITE_COST_MS;
    if (wait > 0) timer = window.setTimeout(write, wait);
    else queueMicrotask(write);
  });
  untilReset(() => {
    unsubscribe();
    clearTimeout(timer);
    removeEventListener('popstate', reopen);
  });
}
