import { showDialog } from '../../store/navigation';
import { pause } from '../../playback/clock';
import { store, type State } from '../../store/store';
import { currentExample, dataIdOf } from '../../store/tables';
import { setIntake } from './intake';
import { MAX_TYPED_ITEMS, typedOf, type TypedMatrix } from './typedMatrix';

export function openEditor(typed: TypedMatrix): void {
  pause();
  showDialog();
  setIntake({ typed, editing: true });
}

export function canEditShown({ table }: State): boolean {
  return table !== undefined && table.matrix.n <= MAX_TYPED_ITEMS;
}

export function editShown(): void {
  const state = store.getState();
  if (!state.table) return;
  const typed = typedOf(state.table);
  if (currentExample(state)) openEditor({ ...typed, title: `${typed.title} (edited)` });
  else openEditor({ ...typed, original: dataIdOf(state) });
}

export function discardTyped(): void {
  setIntake({ typed: undefined, editing: false });
}
