import { FileDown } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ruleOf } from '../../state/playback/rule';
import { useAppState } from '../hooks';
import { Problem } from '../import/Problem';
import { useAttempt } from '../import/useAttempt';
import { saveFile, WHERE_FILES_GO } from './saveFile';

/** Saves the whole page as one HTML file. */
export function PageShare({ primary }: { primary: boolean }): ReactNode {
  const { busy, problem, attempt } = useAttempt();
  const [saved, setSaved] = useState<string>();
  const replays = useAppState((state) => 'file' in (ruleOf(state).running ?? {}));

  async function save(): Promise<void> {
    setSaved(undefined);
    const { name, content } = await (await import('../../state/app/savedPage')).savedPage();
    saveFile(name, content);
    setSaved(`${(content.size / 1e6).toFixed(1)} MB. ${WHERE_FILES_GO}`);
  }

  return (
    <section className="stack">
      <h3>To hand out, or hand in</h3>
      <p className="muted small">
        The whole page in one file, at this very place. It opens by a double click, with no network.
        {replays && ' The run that you replay is not in it: send that file too.'}
      </p>
      <div className="copy-row">
        <button
          type="button"
          className={primary ? 'button primary' : 'button'}
          aria-busy={busy}
          onClick={() => busy || attempt(save)}
        >
          <FileDown />
          Save as one HTML file
        </button>
        <p role="status" className="muted small">
          {busy ? 'Packing…' : saved}
        </p>
      </div>
      <Problem text={problem} />
    </section>
  );
}
