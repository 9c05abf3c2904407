import type { Item } from '../../core/matrix';
import { setParams } from '../store/navigation';
import { defineSlice, store, type State } from '../store/store';
import { shownMethods } from './runs';
import { playheadOf } from './timeline';

/** The item that stays named and lit, where a run is on show. */
export function followedOf(state: State): Item | undefined {
  const { follow } = state.params;
  return follow === 'none' || shownMethods(state).length === 0 ? undefined : follow;
}

export const stopFollowing = (): void => setParams({ follow: 'none' });

const finding = defineSlice({ requests: 0 });

/** It grows each time that the user asks for the field that finds an item by name. */
export const findRequestsOf = (state: State): number => finding.of(state).requests;
export const askToFind = (): void => finding.set({ requests: findRequestsOf(store.getState()) + 1 });

/** Choosing the followed item again lets it go. */
export function toggleFollowing(item: Item): void {
  setParams({ follow: store.getState().params.follow === item ? 'none' : item });
}

/** Follows the item in the next row. In Compare the rows are the first run's. */
export function followNext(direction: 1 | -1): void {
  const state = store.getState();
  const playhead = playheadOf(state, shownMethods(state)[0]);
  const followed = followedOf(state);
  if (!playhead || followed === undefined) return;
  const order = playhead.run.trace.orderAt(playhead.step);
  const next: Item | undefined = order[order.indexOf(followed) + direction];
  if (next !== undefined) setParams({ follow: next });
}

/** The item of this name, or else the first whose name begins with the text, or else holds it. */
export function itemNamed(labels: readonly string[], text: string): Item | undefined {
  const plain = (words: string): string => words.normalize('NFD').replace(/\p{M}/gu, '').trim().toLowerCase();
  const [names, sought] = [labels.map(plain), plain(text)];
  const found = [
    labels.indexOf(text),
    names.indexOf(sought),
    names.findIndex((name) => name.startsWith(sought)),
    names.findIndex((name) => name.includes(sought)),
  ];
  return sought === '' ? undefined : found.find((item) => item >= 0);
}
