import './share.css';
import './qrCode.css';
import { lazy, useEffect, useState, type ReactNode } from 'react';
import { embedSnippet } from '../../state/features/export/embed';
import { whyNotScannable } from '../../state/features/export/scannable';
import { shareableLink } from '../../state/playback/address';
import { react } from '../../state/store/store';
import { Dialog } from '../controls/Dialog';
import { OwnTableShare } from '../import/saved/OwnTableShare';
import { Guard } from '../shell/Guard';
import { CopyField } from './CopyField';
import { usePause } from './usePause';

const QrCode = lazy(async () => ({ default: (await import('./QrCode')).QrCode }));

export function ShareDialog(): ReactNode {
  usePause();
  const [{ link, carriesData, snippet }, setShared] = useState({ link: '', carriesData: true, snippet: '' });
  useEffect(
    () =>
      react(
        ({ params, cursor, fragments }) => [params, cursor.step, fragments],
        async (state) => setShared({ ...(await shareableLink(state)), snippet: await embedSnippet(state) }),
      ),
    [],
  );

  const noCode = link && whyNotScannable(link, carriesData);

  return (
    <Dialog title="Share" className="share-dialog">
      <div className="share-columns">
        {noCode === undefined && (
          <div className="share-code">
            <Guard>
              <QrCode text={link} />
            </Guard>
          </div>
        )}
        <div className="stack">
          <section className="stack">
            <h3>Link</h3>
            <p className="muted small">It opens this very view, at this step. {noCode}</p>
            <CopyField label="Link" action="Copy link" text={link} rows={2} primary={carriesData} />
            <OwnTableShare />
          </section>
          <section className="stack share-embed">
            <h3>On a course page</h3>
            {carriesData ? (
              <>
                <p className="muted small">Paste this HTML to show the live picture, with its controls.</p>
                <CopyField label="Embed code" action="Copy embed code" text={snippet} rows={4} />
              </>
            ) : (
              <p className="muted small">
                A matrix that is too large for a link cannot be embedded. Export makes a picture or a GIF of
                it.
              </p>
            )}
          </section>
        </div>
      </div>
    </Dialog>
  );
}
