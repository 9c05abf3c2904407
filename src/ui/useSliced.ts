import { useLayoutEffect, useRef, useState } from 'react';
import type { Sliced } from '../core/slices';

/** A task takes no further slice once it has run this long. */
const TASK_MS = 10;

/**
 * The result of the last work that has ended. The first slice runs at once, and the others in later tasks. Work
 * under way is finished before the newest begins, so a stream of changes still gives results.
 */
export function useSliced<Result>(work: () => Sliced<Result>): Result | undefined {
  const [result, setResult] = useState<Result>();
  const newest = useRef(work);
  const timer = useRef<number>(undefined);

  useLayoutEffect(() => {
    function goOn(begun: typeof work, slices: Sliced<Result>, ms = TASK_MS): void {
      timer.current = undefined;
      const until = performance.now() + ms;
      let slice = slices.next();
      while (!slice.done && performance.now() < until) slice = slices.next();
      if (slice.done) setResult(slice.value);
      if (!slice.done) timer.current = window.setTimeout(() => goOn(begun, slices));
      else if (begun !== newest.current)
        timer.current = window.setTimeout(() => goOn(newest.current, newest.current()));
    }
    newest.current = work;
    if (timer.current === undefined) goOn(work, work(), 0);
  }, [work]);

  useLayoutEffect(
    () => () => {
      clearTimeout(timer.current);
      timer.current = undefined;
    },
    [],
  );
  return result;
}
