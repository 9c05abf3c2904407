import type { Item } from '../../core/matrix';
import { valuesOf } from '../shading';
import type { Frame } from './frame';
import type { Flow } from './heaviest';

type Pair = readonly [from: Item, to: Item];

const bothWays = ([a, b]: Pair): Pair[] => [
  [a, b],
  [b, a],
];

function pairsOf(
  { scene, hover, move, lead, unlit }: Frame,
  small: boolean,
): [pairs: Pair[], others: number] {
  const all = Array.from(scene.order);
  const around = (item: Item, others: readonly Item[] = all): Pair[] =>
    others.flatMap((other) => bothWays([item, other]));
  if (scene.light) {
    const { flows = [], rows = [], columns = [] } = scene.light;
    const sent = rows.flatMap((item) => all.map((other): Pair => [item, other]));
    const received = columns.flatMap((item) => all.map((other): Pair => [other, item]));
    // The lighter direction of a pair has no arc, so a lit flow lights the one that its pair has.
    return [[...flows.flatMap(bothWays), ...sent, ...received], unlit];
  }
  // A large graph would flicker as its arcs passed under a resting pointer.
  if (hover?.column !== undefined) return [bothWays([hover.row, hover.column]), small ? 0.3 : 1];
  if (hover) return [around(hover.row), 0.3];
  if (scene.pairs?.length) return [scene.pairs.flatMap(bothWays), 0.3];
  // Beside a move the whole must still be seen, or a run would seem to drain when it is paused.
  const beside = small ? 0.5 : 0.7;
  // The arcs of a light item would be lost among those of a move.
  if (scene.followed !== undefined) return [around(scene.followed), 0.35];
  if (move) return [around(move.mover, move.passed), beside * unlit];
  return lead === undefined ? [[], 1] : [around(lead), beside];
}

/** The arcs that the scene or the pointer singles out, heaviest first, and the opacity of all others. */
export function emphasisOf(frame: Frame, small: boolean): { flows: Flow[]; others: number } {
  const { matrix } = frame.scene.table;
  const netAt = valuesOf(matrix, 'net');
  const [pairs, others] = pairsOf(frame, small);
  const flows = new Map<number, Flow>();
  for (const [from, to] of pairs)
    if (netAt(from, to) > 0) flows.set(from * matrix.n + to, { from, to, size: netAt(from, to) });
  return { flows: [...flows.values()].sort((a, b) => b.size - a.size), others };
}
