import { count, grouped } from '../../../core/words';
import { correction } from '../../link/codec';
import { setParams } from '../../store/navigation';
import { notify } from '../../store/notices';
import type { Feature } from '../../store/feature';
import { offerResult } from '../../store/known';
import { react, store, untilReset, type State } from '../../store/store';
import { attemptOf, fits } from './attempt';
import { shiftText } from '../../link/solveFields';
import { solveCommands } from './commands';
import { clearDrag, dragOf, glide, hint } from './drag';
import { moveScanJob, moveScanOf } from './moveScan';
import { examine, fitPractice, isPractising } from './practice';
import { referenceSearchJob } from './referenceSearch';

/** A link's moves can be checked only against its matrix. Those before the first bad one are kept. */
function fitMoves({ table, params: { moves, undone } }: State): void {
  if (!table) return;
  const { n } = table.matrix;
  const bad = moves.findIndex((shift) => !fits(shift, n));
  const say = (text: string): void => notify({ id: 'moves', tone: 'info', text });
  if (bad >= 0) {
    setParams({
      moves: moves.slice(0, bad),
      undone: Math.min(bad, Math.max(0, undone - moves.length + bad)),
    });
    const why = `goes past the last position, ${grouped(n)}`;
    say(correction('moves', shiftText(moves[bad]), why, 'that move and any after it are left out'));
  } else if (undone > moves.length) {
    setParams({ undone: moves.length });
    say(
      correction(
        'undone',
        String(undone),
        `is more than its ${count(moves.length, 'move')}`,
        'the start is shown',
      ),
    );
  }
}

const isGliding = (state: State): boolean => dragOf(state).drift !== 0 && !dragOf(state).byPointer;

function start(): void {
  react(attemptOf, (state) => {
    const attempt = attemptOf(state);
    clearDrag();
    if (attempt) offerResult(attempt.table, attempt);
  });
  moveScanJob.start();
  referenceSearchJob.start();
  react(moveScanOf, (state) => dragOf(state).lastAction === 'asked' && hint());
  react(
    ({ table, params }) => [table, params.t, params.practice, params.question, params.answer],
    () => examine(),
  );
  react((state) => [state.table, isPractising(state)], fitPractice);
  react(({ table, params }) => [table, params.moves, params.undone], fitMoves);

  let frame: number | undefined;
  function glideOn(): void {
    if (frame !== undefined || !isGliding(store.getState())) return;
    const asked = performance.now();
    frame = requestAnimationFrame(() => {
      frame = undefined;
      if (isGliding(store.getState())) glide(performance.now() - asked);
    });
  }
  untilReset(store.subscribe(glideOn));
}

export const feature: Feature = {
  start,
  commands: solveCommands,
  orderReached(state) {
    const attempt = attemptOf(state);
    return attempt && attempt.step > 0 ? attempt.order : undefined;
  },
};
