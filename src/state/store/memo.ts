import { shallow } from 'zustand/shallow';

/** Remembers the latest result, so that a selector gives the same object until its inputs change. */
export function lastOf<Inputs extends unknown[], Result>(
  compute: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  let last: { inputs: Inputs; result: Result } | undefined;
  return (...inputs) => {
    if (!last || !shallow(last.inputs, inputs)) last = { inputs, result: compute(...inputs) };
    return last.result;
  };
}
