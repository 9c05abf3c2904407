// From a disk, a browser starts no module worker. So each worker is the loader again, as a classic script,
// which asks the page for the worker's files and imports them.
import { pathOf, scriptUrl, serveSite, type Find, type Held } from './site';

/** In the page: makes `new Worker` start the site's workers. `loader` is the text of this very script. */
export function serveWorkers(loader: string, find: Find): void {
  const url = scriptUrl(loader);
  globalThis.Worker = class extends Worker {
    constructor(address: string | URL, options?: WorkerOptions) {
      const entry = pathOf(address);
      super(entry ? url : address, entry ? { name: entry } : options);
      if (!entry) return;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = async ({ data }: MessageEvent<string>) => port1.postMessage([data, await find(data)]);
      this.postMessage(entry, [port2]);
      this.terminate = () => {
        port1.close();
        super.terminate();
      };
    }
  };
}

function findThrough(port: MessagePort): Find {
  return (path) =>
    new Promise((resolve) => {
      function hear({ data: [answered, held] }: MessageEvent<[string, Held?]>): void {
        if (answered !== path) return;
        port.removeEventListener('message', hear);
        resolve(held);
      }
      port.addEventListener('message', hear);
      port.start();
      port.postMessage(path);
    });
}

/** In a worker: the first message names its script. Any that follow wait until that has run. */
export function startWorker(): void {
  const early: MessageEvent[] = [];
  function hold(event: MessageEvent): void {
    event.stopImmediatePropagation();
    if (early.push(event) === 1) serveSite(findThrough(event.ports[0]))(event.data).then(release, fail);
  }
  function release(): void {
    removeEventListener('message', hold);
    for (const { data, ports } of early.splice(0).slice(1))
      dispatchEvent(new MessageEvent('message', { data, ports: [...ports] }));
  }
  const fail = (error: unknown): void => reportError(error);
  addEventListener('message', hold);
}
