import { useCallback, useState } from 'react';
import { problemText } from '../../state/features/import/problems';

export type Attempt = (work: () => Promise<unknown>) => void;

interface Status {
  readonly busy: boolean;
  readonly problem?: string;
}

/** Follows work that a button sets off. A failure is told in place, since a dialog covers the page's notices. */
export function useAttempt(): Status & { attempt: Attempt } {
  const [status, setStatus] = useState<Status>({ busy: false });
  const attempt = useCallback<Attempt>((work) => {
    setStatus({ busy: true });
    work().then(
      () => setStatus({ busy: false }),
      (error: unknown) => setStatus({ busy: false, problem: problemText(error) }),
    );
  }, []);
  return { ...status, attempt };
}
