import { queryOf } from '../../playback/address';
import type { State } from '../../store/store';
import { inTransit, tableWorkers } from './workers';

/** A file that restores the matrix on show, and this state with it. */
export async function shareableFile(state: State): Promise<{ name: string; content: Blob }> {
  const table = state.ownTables[state.params.data];
  const content = await tableWorkers.ask('toFile', { sent: await inTransit(table), link: queryOf(state) });
  return { name: `${table.title.slice(0, 80)}.econ-order.json`, content };
}
