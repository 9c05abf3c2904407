import * as list from './list';
import type { MethodDescription, StepMethod } from './method';
import { own } from './own';

export type BuiltInId = keyof typeof list;
/** A method that can be watched: a built-in one, or the user's own rule. */
export type StepMethodId = BuiltInId | 'own';

export const builtIns: Readonly<Record<BuiltInId, StepMethod>> = { ...list };
export const stepMethods: Readonly<Record<StepMethodId, MethodDescription>> = { ...builtIns, own };

export const stepMethodIds: readonly StepMethodId[] = (Object.keys(stepMethods) as StepMethodId[]).sort(
  (a, b) => stepMethods[a].rank - stepMethods[b].rank,
);

export const isBuiltIn = (id: string): id is BuiltInId => Object.hasOwn(builtIns, id);
export const builtInIds: readonly BuiltInId[] = stepMethodIds.filter(isBuiltIn);

/** Knuth's two, which are compared by default and stay in front of the others. */
export const defaultPair: readonly [BuiltInId, BuiltInId] = ['cautious', 'greedy'];

/** Whether a finished run is sure to stand at a local minimum. */
export const endsAtMinimum = (id: StepMethodId): boolean => stepMethods[id].ending === undefined;
