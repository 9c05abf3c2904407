import { startTransition, useEffect, useState } from 'react';
import type { ReadOptions } from '../../../formats/reading';
import { readFile, type ReadResult } from '../../../state/features/import/importing';

interface ReadingState {
  /** The latest for this file. It stays on show while the next is worked out. */
  readonly outcome?: ReadResult;
  /** The share that is read, while a reading is under way. */
  readonly done?: number;
}

/** Reads a file again whenever the options change, and cancels a reading that is no longer wanted. */
export function useReading(file: File, options: ReadOptions): ReadingState {
  const [ended, setEnded] = useState<{ options: ReadOptions; outcome: ReadResult }>();
  const [progress, setProgress] = useState<{ options: ReadOptions; done: number }>();
  useEffect(
    () =>
      readFile(
        file,
        options,
        (done) => setProgress({ options, done }),
        // A transition is rendered bit by bit, and a sheet's preview is large.
        (outcome) => startTransition(() => setEnded({ options, outcome })),
      ),
    [file, options],
  );
  const done = progress?.options === options ? progress.done : 0;
  return { outcome: ended?.outcome, done: ended?.options === options ? undefined : done };
}
