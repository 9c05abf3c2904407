import type { Scene } from '../../charts/picture/scene';
import type { Position } from '../../core/matrix';
import type { Order } from '../../core/order';
import { dragOf } from '../../state/features/solve/drag';
import { attemptOf } from '../../state/features/solve/attempt';
import { examinedOf, quizOf } from '../../state/features/solve/quiz';
import type { State } from '../../state/store/store';
import { stillScene } from '../picture/scenes';

function shifted(order: Order, from: Position, to: Position): Order {
  const items = Array.from(order);
  items.splice(to, 0, ...items.splice(from, 1));
  return Int32Array.from(items);
}

/** The user's order, with the item in hand where it would land, or on its way there. */
export function handScene(state: State): Scene | undefined {
  const attempt = attemptOf(state);
  if (!attempt) return undefined;
  const { row, from = row, drift } = dragOf(state);
  if (row === undefined || from === undefined) return stillScene(state, attempt.order);
  const nearest = Math.round(row + drift);
  const off = row + drift - nearest;
  const scene = stillScene(state, shifted(attempt.order, from, nearest));
  const slide = { from: nearest, to: nearest + Math.sign(off), progress: Math.abs(off), spotlight: 0 };
  return (
    scene && {
      ...scene,
      slide: off ? slide : undefined,
      lastMove: { from, to: nearest },
      marked: attempt.order[from],
    }
  );
}

/** The question's order. Once it is answered, the cells of the examined move's sum are outlined. */
export function quizScene(state: State): Scene | undefined {
  const quiz = quizOf(state);
  const scene = quiz && stillScene(state, quiz.order);
  const move = examinedOf(state);
  if (!scene || !move) return scene;
  const { from, to } = move;
  const mover = scene.order[from];
  const passed = from < to ? scene.order.slice(from + 1, to + 1) : scene.order.slice(to, from);
  const pairs = state.params.answer ? Array.from(passed, (item) => [mover, item] as const) : undefined;
  return { ...scene, marked: mover, pairs };
}
