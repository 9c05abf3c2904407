import type { FenceBounds, Relaxed } from '../../../workers/lab/proof';
import { defineJob } from '../../store/job';
import type { State } from '../../store/store';
import { dataIdOf } from '../../store/tables';
import { labPartOf } from './place';
import { labWorkers } from './workers';

export const isFence = (state: State): boolean => dataIdOf(state) === 'fence';

/** The inequalities whose bound on the 3-fence is on the screen, if any is. */
export function cutsOf(state: State): keyof FenceBounds | undefined {
  return (labPartOf(state) === 'proof' && isFence(state) && state.params.cuts) || undefined;
}

export const fenceJob = defineJob<object, { readonly bounds?: FenceBounds }>({
  fault: { id: 'fence', text: 'The bound could not be worked out.' },
  input: (state) => cutsOf(state) && {},
  begin: (_, earlier) => ({ bounds: earlier?.bounds }),
  tasks: ({ bounds }) => (bounds ? [] : [labWorkers.task('fence', undefined, (_, bounds) => ({ bounds }))]),
  kept: true,
});

export function fenceBoundOf(state: State): Relaxed | undefined {
  const cuts = cutsOf(state);
  return cuts && fenceJob.of(state)?.bounds?.[cuts];
}
