import './share.css';
import './qrCode.css';
import { lazy, useEffect, useState, type ReactNode } from 'react';
import { embedSnippet } from '../../state/features/export/embed';
import { reachOf, roomAddress, whyNotScannable, type Reach } from '../../state/features/export/scannable';
import { forOthers, linkCarriesData, linkOf } from '../../state/playback/address';
import { Dialog } from '../controls/Dialog';
import { useAppState } from '../hooks';
import { OwnTableShare } from '../import/saved/OwnTableShare';
import { Guard } from '../shell/Guard';
import { CopyField } from './CopyField';
import { PageShare } from './PageShare';
import { usePause } from './usePause';

const QrCode = lazy(async () => ({ default: (await import('./QrCode')).QrCode }));

const WHAT_IT_OPENS: Record<Reach, ReactNode> = {
  others: 'It opens this very view, at this step.',
  computer: (
    <>
      It opens this very view, at this step. There is no QR code, because the page runs on your own computer,
      where no one else can open its links. Hand out the file, or serve a room on one network with{' '}
      <code>econ-order serve --host 0.0.0.0</code>.
    </>
  ),
  disk: 'It opens this very view, but only on this computer, and while this file stays where it is. So there is no QR code and no embed code. The part from the “?” on works after the address of any other copy.',
  none: 'The page around this one gives it no address, so there is no link to share.',
};

export function ShareDialog(): ReactNode {
  usePause();
  const [room, setRoom] = useState<string>();
  useEffect(() => void roomAddress().then(setRoom), []);
  const state = useAppState((state) => state);
  const link = linkOf(forOthers(state), room);
  const carriesData = linkCarriesData(state);
  const reach = reachOf(link);
  const isPublic = reach === 'others';
  const noCode = isPublic && whyNotScannable(link, carriesData);

  return (
    <Dialog title="Share" className="share-dialog">
      <div className="share-columns">
        {isPublic && !noCode && (
          <div className="share-code">
            <Guard>
              <QrCode text={link} />
            </Guard>
          </div>
        )}
        <div className="stack">
          <section className="stack">
            <h3>Link</h3>
            <p className="muted small">
              {WHAT_IT_OPENS[reach]} {noCode}
            </p>
            {reach !== 'none' && (
              <>
                <CopyField
                  label="Link"
                  action="Copy link"
                  text={link}
                  rows={2}
                  primary={isPublic && carriesData}
                />
                <OwnTableShare />
              </>
            )}
          </section>
          <PageShare primary={!isPublic || !carriesData} />
          {link.startsWith('http') && (
            <section className="stack">
              <h3>On a course page</h3>
              {carriesData ? (
                <>
                  <p className="muted small">Paste this HTML to show the live picture, with its controls.</p>
                  <CopyField
                    label="Embed code"
                    action="Copy embed code"
                    text={embedSnippet(state, room)}
                    rows={3}
                  />
                </>
              ) : (
                <p className="muted small">
                  A matrix that is too large for a link cannot be embedded from here. Put the HTML file on a
                  web host, and embed that.
                </p>
              )}
            </section>
          )}
        </div>
      </div>
    </Dialog>
  );
}
