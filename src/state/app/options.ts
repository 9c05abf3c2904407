import { pageOf } from '../link/outline';
import { changedNames, defaultParams, type ParamName } from '../link/params';
import { defineSlice, store, type State } from '../store/store';

/** What the bar of options sets. */
const OPTIONS: readonly ParamName[] = ['n', 's', 't', 'r'];

const bar = defineSlice({ open: false });

export const hasOptions = ({ params }: State): boolean => !params.embed && params.view !== 'learn';
export const areOptionsOpen = (state: State): boolean => hasOptions(state) && bar.of(state).open;
export const toggleOptions = (): void => bar.set({ open: !bar.of(store.getState()).open });

/** Shows the options if the link uses one, so that the reader sees why this is not the usual run. */
export function openOptionsInUse(): void {
  const state = store.getState();
  const { present, practice, start } = state.params;
  const used =
    typeof start === 'string' ||
    changedNames(state.params, defaultParams).some((name) => OPTIONS.includes(name));
  // A lecture needs the room, and practice chooses its own size and seeds.
  bar.set({ open: used && !present && !practice && !pageOf(state) });
}
