import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { linkCarriesData } from '../../../state/playback/address';
import { shareableFile } from '../../../state/features/import/sharing';
import { store } from '../../../state/store/store';
import { currentExample } from '../../../state/store/tables';
import { useAppState } from '../../hooks';
import { saveFile } from '../../share/saveFile';
import { Problem } from '../Problem';
import { useAttempt } from '../useAttempt';

async function save(): Promise<void> {
  const { name, content } = await shareableFile(store.getState());
  saveFile(name, content);
}

/** For the user's own matrix: whether the link carries it, and the file that always does. */
export function OwnTableShare(): ReactNode {
  const { own, carried } = useAppState((state) => ({
    own: !currentExample(state),
    carried: linkCarriesData(state),
  }));
  const { busy, problem, attempt } = useAttempt();
  if (!own) return null;
  return (
    <section className="stack" aria-label="Your matrix">
      <p className={carried ? 'muted small' : undefined}>
        {carried
          ? 'The link carries your whole matrix, after the #, which browsers never send to a server. Anyone who has the link can read it.'
          : 'Your matrix is too large for a link, so the link works only in this browser. Send the HTML file instead, or this smaller one: opened on this page, it restores the matrix and this very state.'}
      </p>
      <div className="row">
        <button type="button" className="button" onClick={() => busy || attempt(save)}>
          <FileDown />
          {busy ? 'Saving…' : 'Save as a file'}
        </button>
      </div>
      <Problem text={problem} />
    </section>
  );
}
