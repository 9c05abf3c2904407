import type { Plugin } from 'vite';

/** docs/hosting.md names the features that set these, and index.html looks for those features. */
const oldest = { chrome: 117, edge: 117, firefox: 121, safari: 16.4 };

export const OLDEST_BROWSERS = `Chrome or Edge ${oldest.chrome}, Firefox ${oldest.firefox}, or Safari ${oldest.safari} (iOS and iPadOS ${oldest.safari})`;

/** Builds for the oldest browsers that can run the page, and names them in its message to older ones. */
export function oldestBrowsers(): Plugin {
  return {
    name: 'oldest-browsers',
    config: () => ({ build: { target: Object.entries(oldest).map(([name, version]) => name + version) } }),
    transformIndexHtml: { order: 'pre', handler: (html) => html.replace('OLDEST_BROWSERS', OLDEST_BROWSERS) },
  };
}
