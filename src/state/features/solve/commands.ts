import { defaultPair, stepMethodIds, stepMethods, type StepMethodId } from '../../../core/methods';
import type { Command } from '../../store/feature';
import { store, type State } from '../../store/store';
import { attemptOf, goOn } from './attempt';
import {
  dragOf,
  drop,
  draggedMoveOf,
  hint,
  pickUp,
  putBack,
  pointAt,
  pointAtBest,
  pointBy,
  seekMove,
} from './drag';
import { isPractising, nextQuestion } from './practice';

const group = 'Solve';

const byHand = (state: State): boolean => attemptOf(state) !== undefined;
const isPickedUp = (state: State): boolean => draggedMoveOf(state) !== undefined;
const canUndo = (state: State): boolean => (attemptOf(state)?.step ?? 0) > 0;
/** At the first or last row a clicker's key has nothing to do, and so goes to the page around an embed. */
const canPoint =
  (direction: 1 | -1) =>
  (state: State): boolean =>
    byHand(state) && dragOf(state).row !== (direction < 0 ? 0 : (state.table?.matrix.n ?? 0) - 1);
const stepBy = (steps: number): void => seekMove((attemptOf(store.getState())?.step ?? 0) + steps);

function solveCommand(label: string, keys: string[], run: () => void, enabled = byHand): Command {
  return { label, group, keys, run, enabled };
}

/** Knuth's two have their initials for keys. */
export const goOnCommands = Object.fromEntries(
  stepMethodIds.map((id) => {
    const keys = defaultPair.some((front) => front === id) ? [id[0]] : [];
    return [id, solveCommand(`Let ${stepMethods[id].name} go on`, keys, () => goOn(id))];
  }),
) as Record<StepMethodId, Command>;

export const solveCommands = {
  rowUp: solveCommand('One row up', ['ArrowUp'], () => pointBy(-1)),
  rowDown: solveCommand('One row down', ['ArrowDown'], () => pointBy(1)),
  tenRowsUp: solveCommand('Ten rows up', ['PageUp'], () => pointBy(-10), canPoint(-1)),
  tenRowsDown: solveCommand('Ten rows down', ['PageDown'], () => pointBy(10), canPoint(1)),
  firstRow: solveCommand('First row', ['Home'], () => pointAt(0)),
  lastRow: solveCommand('Last row', ['End'], () => pointAt(Infinity)),
  pickUp: solveCommand(
    'Pick up',
    [' '],
    () => pickUp(dragOf(store.getState()).row ?? 0),
    (state) => byHand(state) && !isPickedUp(state),
  ),
  bestPlace: solveCommand('Best place for it', ['b'], pointAtBest, isPickedUp),
  drop: solveCommand('Drop', [' '], drop, isPickedUp),
  putBack: solveCommand('Put back', ['Escape'], putBack, isPickedUp),
  undo: solveCommand('Undo', ['Ctrl+z', 'ArrowLeft'], () => stepBy(-1), canUndo),
  redo: solveCommand(
    'Redo',
    ['Ctrl+Shift+z', 'Ctrl+y', 'ArrowRight'],
    () => stepBy(1),
    (state) => byHand(state) && state.params.undone > 0,
  ),
  startAgain: solveCommand('Start again', ['0'], () => seekMove(0), canUndo),
  hint: solveCommand('Hint', ['h'], hint),
  ...goOnCommands,
  nextQuestion: solveCommand('Next question', ['PageDown'], nextQuestion, isPractising),
} satisfies Record<string, Command>;
