import type { PageMessage } from '../../workers/serviceWorker';
import { notify, reloadAction } from '../store/notices';
import { store } from '../store/store';
import { isOneFile } from './opening';

/** A view may have no heatmap to wait for. */
const LONGEST_WAIT_MS = 3000;
const POLL_MS = 100;

/** Copying the site takes the network for a while, so the first picture goes first. */
async function firstPictureDrawn(): Promise<void> {
  for (let waited = 0; waited < LONGEST_WAIT_MS && !document.querySelector('canvas'); waited += POLL_MS)
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  await new Promise((resolve) =>
    'requestIdleCallback' in window
      ? requestIdleCallback(resolve, { timeout: LONGEST_WAIT_MS })
      : setTimeout(resolve, POLL_MS),
  );
}

function offerRelease(run: () => void): void {
  if (store.getState().params.embed) return;
  notify({
    id: 'release',
    tone: 'info',
    text: 'A new version of Econ Order is ready. Your matrix and your place are kept.',
    actions: [{ ...reloadAction, run }],
  });
}

/**
 * A new release takes over at once from a page that nobody has touched. A page in use keeps its own release
 * until the user agrees, so a lecture is never interrupted: the service worker keeps that release's lazy code
 * even when another tab has moved on.
 */
async function keepCopy(): Promise<void> {
  const { serviceWorker } = navigator;
  const script = new URL('sw.js', location.href).href;
  // On a first visit, a copy of the site in a folder above may be in control.
  const isOurs = (): boolean => serviceWorker.controller?.scriptURL === script;
  let controlled = isOurs();
  let mayReload = true;
  for (const type of ['pointerdown', 'keydown', 'click', 'drop', 'change'])
    addEventListener(type, () => (mayReload = false), { capture: true, once: true });

  serviceWorker.addEventListener('controllerchange', () => {
    if (controlled && mayReload) reloadAction.run();
    else if (controlled) offerRelease(reloadAction.run);
    controlled = isOurs();
  });

  await firstPictureDrawn();
  const registration = await serviceWorker.register(script);
  function takeRelease(): void {
    mayReload = true;
    registration.waiting?.postMessage({ type: 'SKIP_WAITING' } satisfies PageMessage);
  }
  function checkWaiting(): void {
    if (!registration.waiting || !controlled) return;
    if (mayReload) takeRelease();
    else offerRelease(takeRelease);
  }
  function follow(): void {
    registration.installing?.addEventListener('statechange', checkWaiting);
    checkWaiting();
  }
  registration.addEventListener('updatefound', follow);
  follow();
  // Waking the old worker while it hands over can hold the new one back for half a minute.
  if (!registration.waiting)
    registration.active?.postMessage({ type: 'started', script: import.meta.url } satisfies PageMessage);
}

/** Keeps the built site for use without a network (see workers/serviceWorker.ts). */
export function startOffline(): void {
  // Where service workers are missing or blocked, the page works as before, online.
  if (import.meta.env.PROD && !isOneFile()) keepCopy().catch(() => undefined);
}
