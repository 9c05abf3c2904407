import { pageOf } from '../link/outline';
import { changedNames, defaultParams, type ParamName } from '../link/params';
import { defineSlice, store, type State } from '../store/store';

/** What the bar of options sets. */
const OPTIONS: readonly ParamName[] = ['n', 's', 't', 'r'];

const bar = defineSlice({ open: false });

export const hasOptions = ({ params }: State): boolean => !params.embed && params.view !== 'learn';
export const areOptionsOpen = (state: State): boolean => hasOptions(state) && bar.of(state).open;
export const toggleOptions = (): void => bar.set({ open: !bar.of(store.getState()).open });

/** Shows the options if the link uses one, so that the reader sees why this is not the usual run. A lecture needs the room. */
export function openOptionsInUse(): void {
  const state = store.getState();
  // Practice chooses its own size.
  const isUsed = (name: ParamName): boolean =>
    OPTIONS.includes(name) && !(name === 'n' && state.params.practice);
  const used = changedNames(state.params, defaultParams).some(isUsed);
  bar.set({ open: used && !state.params.present && !pageOf(state) });
}
