import type { ReactNode } from 'react';
import { seekingBest } from '../../state/link/labFields';
import { setParams } from '../../state/store/navigation';
import { useAppState } from '../hooks';

/** For a matrix of the user's own, who has come for its answer. It needs none of the Lab's code until pressed. */
export function FindBestButton(): ReactNode {
  const own = useAppState(
    ({ params, ownTables }) => params.view === 'watch' && Object.hasOwn(ownTables, params.data),
  );
  return (
    own && (
      <button type="button" className="button" onClick={() => setParams(seekingBest)}>
        Find the best order
      </button>
    )
  );
}
