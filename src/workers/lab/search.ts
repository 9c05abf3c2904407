import type { Matrix } from '../../core/matrix';
import { trial, type TrialOptions } from '../../search/race';
import type { Trial } from '../../search/standings';
import { every } from '../serve';

export type TrialRequest = TrialOptions & { readonly matrix: Matrix };

export const searchCalls = {
  /** Reports a few times a second, and always at the end. */
  *trial({ matrix, ...options }: TrialRequest): Iterable<Trial> {
    const due = every(120);
    const reports = trial(matrix, options);
    for (;;) {
      const { done, value } = reports.next();
      if (done || due()) yield value;
      if (done) return;
    }
  },
};
