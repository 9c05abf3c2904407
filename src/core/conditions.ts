import { pairwiseBound, type Item, type Matrix } from './matrix';
import { Precedence } from './precedence';

/** What an order must meet: this item first, that one last, and the first of each pair before the second. */
export interface Conditions {
  readonly top?: Item;
  readonly bottom?: Item;
  readonly before?: readonly (readonly [Item, Item])[];
}

export function hasConditions({ top, bottom, before = [] }: Conditions = {}): boolean {
  return top !== undefined || bottom !== undefined || before.length > 0;
}

/** Each pair that the conditions order directly. */
function* pairsOf(n: number, { top, bottom, before = [] }: Conditions): Generator<readonly [Item, Item]> {
  yield* before;
  for (let item = 0; item < n; item++) {
    if (top !== undefined && item !== top) yield [top, item];
    if (bottom !== undefined && item !== bottom) yield [item, bottom];
  }
}

/** The conditions with all that follows from them, or nothing where there is none. They must have no fault. */
export function precedenceOf(n: number, conditions: Conditions = {}): Precedence | undefined {
  if (!hasConditions(conditions)) return undefined;
  const precedence = new Precedence(n);
  for (const [a, b] of pairsOf(n, conditions))
    if (!precedence.decide(a, b)) throw new RangeError('The conditions contradict each other.');
  return precedence;
}

/** Items that must each come before the next, from one of them round to itself. */
function circleOf(n: number, conditions: Conditions): Item[] | undefined {
  const precedence = new Precedence(n);
  const followers = Array.from({ length: n }, (): Item[] => []);
  for (const [a, b] of pairsOf(n, conditions)) {
    if (precedence.decide(a, b)) {
      followers[a].push(b);
      continue;
    }
    // A map is read in the sequence in which it grows, which makes this a breadth-first search.
    const paths = new Map([[b, [b]]]);
    for (const [item, path] of paths) {
      if (item === a) return [...path, b];
      for (const next of followers[item]) if (!paths.has(next)) paths.set(next, [...path, next]);
    }
  }
  return undefined;
}

/** Why no order can meet the conditions, if none can. */
export function conditionsFault(labels: readonly string[], conditions: Conditions): string | undefined {
  const n = labels.length;
  const { top, bottom, before = [] } = conditions;
  const name = (item: Item): string => `“${labels[item]}”`;
  const stray = [top, bottom, ...before.flat()].find((item) => item !== undefined && !(item in labels));
  if (stray !== undefined) return `A condition names item ${stray + 1}, but the table has ${n}.`;
  if (top !== undefined && top === bottom && n > 1) return `${name(top)} cannot be both first and last.`;
  const circle = circleOf(n, conditions);
  if (!circle) return undefined;
  const ends = [
    top !== undefined && circle.includes(top) ? `, where ${name(top)} is to be first` : '',
    bottom !== undefined && circle.includes(bottom) ? `, where ${name(bottom)} is to be last` : '',
  ];
  return `No order meets the conditions, as they go round in a circle: ${circle.map(name).join(' before ')}${ends.join('')}.`;
}

/** The pairwise bound, where a pair that the conditions order pays what runs against them. */
export function boundUnder(matrix: Matrix, conditions?: Conditions): number {
  const { n, flows } = matrix;
  const precedence = precedenceOf(n, conditions);
  if (!precedence) return pairwiseBound(matrix);
  let bound = pairwiseBound(precedence.imposedOn(matrix, 0));
  for (const [a, b] of precedence.pairs()) bound += flows[b * n + a];
  return bound;
}
