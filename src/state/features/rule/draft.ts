// The text in the editor. The user's own is stored as it is typed. One from a link or a starter stands in front
// of it, and takes its place only if the user says so, or if there is nothing to lose.
import { starters } from '../../../search/rule/starters';
import { play, seek } from '../../playback/clock';
import { hasTransport } from '../../playback/commands';
import { ruleOf, setRule, type Rule } from '../../playback/rule';
import { defineSlice, store, type State } from '../../store/store';
import { storeRule } from './storage';

export interface Borrowed {
  readonly source: 'link' | 'starter';
  readonly text: string;
}

const slice = defineSlice<{ readonly own?: string; readonly borrowed?: Borrowed }>({});
export const setDraft = slice.set;

export const borrowedOf = (state: State): Borrowed | undefined => slice.of(state).borrowed;
export const textOf = (state: State): string =>
  borrowedOf(state)?.text ?? slice.of(state).own ?? starters[0].text;

/** Whether the user has written something that is stored. */
export function hasOwnRule(state: State): boolean {
  const { own = '' } = slice.of(state);
  return own.trim() !== '' && !starters.some(({ text }) => text === own);
}

export function keep(own: string): void {
  setDraft({ own, borrowed: undefined });
  storeRule(own);
}

export function edit(text: string): void {
  const state = store.getState();
  const borrowed = borrowedOf(state);
  if (borrowed && hasOwnRule(state)) setDraft({ borrowed: { ...borrowed, text } });
  else keep(text);
}

/** Shows another text. The runs of the one before no longer belong to what is on show. */
function replace(change: () => void, rewinds = true): void {
  const before = textOf(store.getState());
  change();
  if (textOf(store.getState()) === before) return;
  setRule({ running: undefined, fault: undefined });
  if (rewinds && hasTransport(store.getState())) seek(0);
}

export function borrow(borrowed: Borrowed): void {
  const state = store.getState();
  const { own = starters[0].text } = slice.of(state);
  replace(() => {
    if (borrowed.text === own) setDraft({ borrowed: undefined });
    else if (borrowed.source === 'starter' && !hasOwnRule(state)) keep(borrowed.text);
    else setDraft({ borrowed });
  }, borrowed.source !== 'link');
}

export const returnToOwn = (): void => replace(() => setDraft({ borrowed: undefined }));

/** Plays from the start, unless a link's step has been waiting for this. */
export function runRule(rule: Rule = { text: textOf(store.getState()) }): void {
  const state = store.getState();
  const atLinkedStep = !ruleOf(state).running && state.cursor.step > 0;
  const plays = hasTransport(state) && !atLinkedStep;
  if (plays) seek(0);
  setRule({ running: rule, fault: undefined });
  if (plays) play();
}
