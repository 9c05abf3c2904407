// The worker inside a rule's sandbox (state/playback/ruleSandbox.ts). Its first message brings the referee's port.
import { serveRule } from '../search/rule/guest';

addEventListener(
  'message',
  ({ ports: [port] }) => {
    // The sandbox keeps the page safe without this. It keeps a careless rule from swamping the browser.
    for (const name of ['postMessage', 'Worker'])
      Object.defineProperty(globalThis, name, { value: undefined });
    serveRule(port);
    port.postMessage('ready');
  },
  { once: true },
);
