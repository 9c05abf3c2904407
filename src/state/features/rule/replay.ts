// A run from a file plays in the place of the user's rule, whose text stays as it is.
import { seek } from '../../playback/clock';
import { ruleOf, ruleWorkers, setRule } from '../../playback/rule';
import { ShownError } from '../../store/job';
import { setParams } from '../../store/navigation';
import { reportFault } from '../../store/notices';
import { store, type State } from '../../store/store';
import { startOrderOf } from '../../store/tables';
import { runRule } from './draft';

export function replayedFile(state: State): File | undefined {
  const { running } = ruleOf(state);
  return running && 'file' in running ? running.file : undefined;
}

let opening: AbortController | undefined;

/** Goes to the file's start, so that every other method starts there too, and plays. */
export async function replay(file: File): Promise<void> {
  const { table, params } = store.getState();
  if (!table) return;
  opening?.abort();
  const { signal } = (opening = new AbortController());
  const shown = startOrderOf(table, params);
  const { matrix, decimals, labels } = table;
  try {
    const start = await ruleWorkers.ask('start', { file, matrix, decimals, labels, start: shown }, signal);
    if (store.getState().table !== table) return;
    // Or the rule before it would run from the new start.
    setRule({ running: undefined });
    setParams(
      { r: 1, part: '', ...((params.r > 1 || start.join() !== shown.join()) && { start: [...start] }) },
      0,
    );
  } catch (error) {
    if (signal.aborted) return;
    // A fault of the file's is told by its run, which then has no moves.
    if (!(error instanceof ShownError)) return reportFault('run', 'The file could not be read.', error);
  }
  runRule({ file });
}

export function returnToCode(): void {
  setRule({ running: undefined, fault: undefined });
  seek(0);
}
