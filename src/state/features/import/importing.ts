import { InputError, messageOf } from '../../../core/inputError';
import { checkSize } from '../../../formats/limits';
import type { Refusal } from '../../../formats/read';
import type { ReadOptions } from '../../../formats/reading';
import type { Previewed } from '../../../workers/table.worker';
import { adoptEconDat } from './economy';
import type { Params } from '../../link/params';
import type { Cancel } from '../../store/workerPool';
import { chooseData, leaveFor, setParams } from '../../store/navigation';
import { store } from '../../store/store';
import { dataIdOf } from '../../store/tables';
import { setIntake } from './intake';
import { adoptTable } from './library';
import { problemText } from './problems';
import { tableWorkers } from './workers';

/** A refusal is `final` if no option can mend it, and a `fault` if the file is not to blame. */
export type ReadResult = Previewed | (Refusal & { readonly kind?: 'final' | 'fault' });

/** Reads a file in a worker. One that is too large is refused by its size alone. */
export function readFile(
  file: File,
  options: ReadOptions,
  onProgress: (done: number) => void,
  onOutcome: (outcome: ReadResult) => void,
): Cancel | undefined {
  try {
    checkSize(file.size);
  } catch (error) {
    return void onOutcome({ error: messageOf(error), kind: 'final' });
  }
  return tableWorkers.run(
    'read',
    { file, options },
    {
      onValue: (value) => (typeof value === 'number' ? onProgress(value) : onOutcome(value)),
      onError: (error) =>
        onOutcome({ error: problemText(error), kind: error instanceof InputError ? 'final' : 'fault' }),
    },
  );
}

/** Makes what the preview shows the page's matrix, and `then` changes how it is shown. */
export async function confirmReading(
  { table, link, econDat }: Previewed,
  title: string,
  then?: Partial<Params>,
): Promise<void> {
  if (econDat === undefined) await adoptTable({ ...table, title }, { link });
  else {
    // An economy on show keeps its size and seeds. Those of other data would mean something else.
    if (!['econ', 'model'].includes(dataIdOf(store.getState()))) chooseData('econ');
    await adoptEconDat(econDat);
  }
  if (then) setParams({ ...leaveFor(store.getState().params.view, store.getState()), ...then });
  setIntake({ incoming: undefined, editing: false });
}
