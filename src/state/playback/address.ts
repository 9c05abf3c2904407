import { writeLink } from '../link/codec';
import type { State } from '../store/store';
import { currentExample, dataIdOf } from '../store/tables';
import { ruleOf, usesRule } from './rule';
import { timelineOf } from './timeline';

/** The query that restores this state. */
export function queryOf(state: State): string {
  const { length, complete } = timelineOf(state);
  const { step } = state.cursor;
  const atEnd = complete && length > 0 && step >= length;
  return writeLink({ params: state.params, step: atEnd ? Infinity : step }, state.lessons);
}

/** The address that restores this state. It carries the user's own matrix and rule, if they are small. */
export function linkOf(state: State, page = location.href): string {
  const url = new URL(page);
  url.search = queryOf(state);
  const parts = [state.fragments[state.params.data], usesRule(state.params) && ruleOf(state).fragment];
  url.hash = parts.filter(Boolean).join('&');
  return url.href;
}

/** Takes the rule out of an address. What is left of the fragment is the matrix's. */
export function withoutRule(link: URL): { address: URL; rule?: string } {
  const parts = link.hash.slice(1).split('&');
  const rule = parts.find((part) => /^rule\d/.test(part));
  const address = new URL(link);
  address.hash = parts.filter((part) => part !== rule).join('&');
  return { address, rule };
}

/** False only for one of the user's own matrices that is too large for a link. */
export function linkCarriesData(state: State): boolean {
  return Boolean(currentExample(state) ?? state.fragments[state.params.data]);
}

/** The state with its data named, for someone else, whose default data may differ. */
export function forOthers(state: State): State {
  // A lesson's page may show data of its own, while `data` waits for the pages that do not.
  const data = dataIdOf({ ...state, params: { ...state.params, lesson: '' } });
  return { ...state, params: { ...state.params, data } };
}
