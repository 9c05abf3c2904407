// Names only, so that a menu can list the searches without loading them. search.ts has their code.
import { builtInIds, stepMethodIds, stepMethods, type BuiltInId, type StepMethodId } from '../core/methods';

const searchIds = ['stratified', 'annealing', 'genetic', 'merge', 'best'] as const;
export type SearchId = (typeof searchIds)[number];
export type MethodId = BuiltInId | SearchId;

export const isSearch = (id: string): id is SearchId => (searchIds as readonly string[]).includes(id);

/** Every step-wise method takes part by restarting, unless there is a search of its name. */
export const methodIds: readonly MethodId[] = [...builtInIds.filter((id) => !isSearch(id)), ...searchIds];

export interface MethodInfo {
  readonly name: string;
  readonly description: string;
  /** What its steps are, in the plural. */
  readonly steps: string;
  /** It paces itself by its budget, so the early part of a long run says little about a short run. */
  readonly paced: boolean;
}

const searches: Readonly<Record<SearchId, MethodInfo>> = {
  stratified: {
    name: 'Stratified greed',
    description:
      'Inserts the items one by one, heaviest first, and keeps only the best few orders of each length.',
    steps: 'partial orders',
    paced: false,
  },
  annealing: {
    name: 'Simulated annealing',
    description: 'Moves items at random, uphill too, and grows choosier as the budget runs out.',
    steps: 'moves',
    paced: true,
  },
  genetic: {
    name: 'Genetic breeding',
    description: 'Crosses good orders from a population, and lets a better child replace the worst member.',
    steps: 'children',
    paced: false,
  },
  merge: {
    name: 'Split and merge',
    description: 'Splits the order in two at random and merges the parts as well as can be, again and again.',
    steps: 'merges',
    paced: false,
  },
  best: {
    name: 'Memetic search',
    description: 'Breeds local minima, and keeps the survivors apart by a distance that shrinks to nothing.',
    steps: 'descents',
    paced: true,
  },
};

function restarting(id: StepMethodId): MethodInfo {
  const { title, picks } = stepMethods[id];
  const description = `Makes ${picks}. When a run ends, it starts again from a random order.`;
  return { name: title, description, steps: 'moves', paced: false };
}

export const methods: Readonly<Record<MethodId | 'own', MethodInfo>> = {
  ...(Object.fromEntries(stepMethodIds.map((id) => [id, restarting(id)])) as Record<
    StepMethodId,
    MethodInfo
  >),
  ...searches,
};

export function isMethodId(text: string): text is MethodId {
  return (methodIds as readonly string[]).includes(text);
}
