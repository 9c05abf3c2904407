import { choicesFrom, type Choices } from '../../../core/choices';
import type { Matrix } from '../../../core/matrix';
import type { Move } from '../../../core/move';
import { defineJob, type Task } from '../../store/job';
import type { State } from '../../store/store';
import { attemptOf, type Attempt } from './attempt';
import { scanWorkers } from './workers';

/** What trying every move from the user's order found. */
interface MoveScan {
  readonly improving: number;
  readonly best?: Move;
}

interface Scanned {
  readonly scan?: MoveScan;
}

/** Up to this size a scan takes about a millisecond, and a worker would only make it late. */
const SCANNED_AT_ONCE = 200;

const scanned = ({ improving, greedy }: Pick<Choices, 'improving' | 'greedy'>): Scanned => ({
  scan: { improving, best: greedy },
});

/** Ends with the scan that is under way, and gives the matrix that the worker then has. */
let queue: Promise<Matrix | undefined> | undefined;

/** A scan that is overtaken runs to its end unheard, since cancelling would end the worker that has the matrix. */
function scanTask({ table: { matrix }, order }: Attempt): Task<Scanned> {
  return ({ onValue, onDone, onError }) => {
    let wanted = true;
    async function scan(sent?: Matrix): Promise<Matrix | undefined> {
      if (!wanted) return sent;
      try {
        const found = await scanWorkers.ask('scan', { matrix: matrix === sent ? undefined : matrix, order });
        if (wanted) onValue(() => scanned(found));
        if (wanted) onDone?.();
        return matrix;
      } catch (error) {
        // The waiting worker may have been ended, and its successor needs the matrix.
        if (matrix === sent) return scan();
        if (wanted) onError(error as Error);
        return undefined;
      }
    }
    queue = Promise.resolve(queue).then(scan);
    return () => (wanted = false);
  };
}

export const moveScanJob = defineJob<Attempt, Scanned>({
  fault: { id: 'scan', text: 'The moves could not be scanned.' },
  input: attemptOf,
  begin: ({ table: { matrix }, order }) =>
    matrix.n <= SCANNED_AT_ONCE ? scanned(choicesFrom(matrix, order)) : {},
  tasks: ({ scan }, attempt) => (scan ? [] : [scanTask(attempt)]),
});

export const moveScanOf = (state: State): MoveScan | undefined => moveScanJob.of(state)?.scan;
