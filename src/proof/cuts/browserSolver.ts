import wasmUrl from 'highs/runtime?url';
import { loadSolver, type Solver } from './solver';

/** HiGHS for a page or a worker, from the copy that the build puts among the site's own files. */
export function loadBrowserSolver(): Promise<Solver> {
  return loadSolver(wasmUrl);
}
