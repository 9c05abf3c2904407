import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';

/** What a page tells its service worker. Pages of every release send the first, so it must keep its name. */
export type PageMessage =
  | { readonly type: 'SKIP_WAITING' }
  /** `script` is the address of one of the page's own scripts, which shows its release. */
  | { readonly type: 'started'; readonly script: string };

interface WorkerEvent extends Event {
  readonly data?: PageMessage;
  readonly source?: { readonly id: string };
  waitUntil(work: Promise<unknown>): void;
}

/** TypeScript cannot have a service worker's globals and a page's in one project. */
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(): Promise<{ id: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'message', listener: (event: WorkerEvent) => void): void;
};

/** Every file of this release (see tooling/offline.ts). A file whose name holds its hash needs no revision. */
declare const __SITE_FILES__: { url: string; revision: string | null }[];

// One cache, named after the site's folder, holds this release and any earlier one that is still open in a tab.
const release = new PrecacheController();
release.addToCacheList(__SITE_FILES__);
registerRoute(new PrecacheRoute(release, { ignoreURLParametersMatching: [/(?:)/] }));
registerRoute(
  ({ url }) => url.href.startsWith(`${self.registration.scope}assets/`),
  async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
);

/** The pages known to run this release. The browser may empty this at any time, which only delays tidying. */
const upToDate = new Set<string | undefined>();

/** Deletes the files of other releases, unless an open page may need them or a newer release is arriving. */
async function tidy(event: WorkerEvent): Promise<void> {
  const pages = await self.clients.matchAll();
  const { installing, waiting } = self.registration;
  if (!installing && !waiting && pages.every(({ id }) => upToDate.has(id))) await release.activate(event);
}

self.addEventListener('install', (event) => void release.install(event));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim().then(() => tidy(event))));
self.addEventListener('message', (event) => {
  const { data, source } = event;
  if (data?.type === 'SKIP_WAITING') void self.skipWaiting();
  if (data?.type !== 'started' || !release.getCacheKeyForURL(data.script)) return;
  upToDate.add(source?.id);
  event.waitUntil(tidy(event));
});
