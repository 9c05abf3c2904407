// The worker inside a rule's sandbox (state/playback/ruleSandbox.ts). Its first message brings the referee's port.
import { serveRule } from '../search/rule/guest';

/** With the first two a careless rule could swamp the browser. WebKit offers the third even to a sandbox. */
const WITHHELD = ['postMessage', 'Worker', 'caches'];
const PRINTERS = ['log', 'info', 'warn', 'error', 'debug', 'dir', 'table'] as const;

addEventListener(
  'message',
  ({ ports: [port] }) => {
    for (let scope: object | null = globalThis; scope; scope = Object.getPrototypeOf(scope) as object | null)
      for (const name of WITHHELD) Reflect.deleteProperty(scope, name);
    const print = serveRule(port);
    for (const name of PRINTERS) console[name] = print;
    port.postMessage('ready');
  },
  { once: true },
);
