import type { Series } from '../../charts/plot';
import { stepMethods, type StepMethodId } from '../../core/methods';

/** A method as the charts draw it. Where another one is lit, it fades. */
export function seriesOf(method: StepMethodId, lit = method): Series & { readonly name: string } {
  return { id: method, name: stepMethods[method].name, colour: `var(--${method})`, faded: lit !== method };
}
