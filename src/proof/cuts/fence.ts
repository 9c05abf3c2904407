import { buildMatrix, type Matrix } from '../../core/matrix';
import type { Arc, Cut } from './cut';

// Three pales lead from items 0, 1, 2 to items 3, 4, 5. From the end of each, arcs lead back to the other two.
const pales = [0, 1, 2];
const arcs = pales.flatMap((i) => pales.map((j): Arc => (i === j ? [i, i + 3] : [i + 3, j])));

/** The 3-fence, where triangles fall short: they bound its score by 1.5, and the best order scores 2. */
export const threeFence: Matrix = buildMatrix(6, (a, b) =>
  Number(arcs.some(([from, to]) => from === a && to === b)),
);

/** No order runs more than 7 of the fence's 9 arcs forward. */
export const fenceCut: Cut = { arcs, most: 7 };
