// From a disk, a browser starts no module worker. So each worker is the loader again, as a classic script,
// which asks the page for the worker's files and imports them.
import { blobUrl, pathOf, serveSite, type Find } from './site';

/** A worker asks for a file of the site by its path, or for the bytes of a blob. The answer has its own port. */
type Question = string | Blob;

/** In the page: makes `new Worker` start the site's workers. `loader` is the text of this very script. */
export function serveWorkers(loader: string, find: Find): void {
  const url = blobUrl(loader);
  async function answer({ data, ports: [port] }: MessageEvent<Question>): Promise<void> {
    port.postMessage(
      await (typeof data === 'string' ? find(data) : data.arrayBuffer().catch(() => undefined)),
    );
  }
  globalThis.Worker = class extends Worker {
    constructor(address: string | URL, options?: WorkerOptions) {
      const entry = pathOf(address);
      super(entry ? url : address, entry ? { name: entry } : options);
      if (!entry) return;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = answer;
      this.postMessage(entry, [port2]);
      this.terminate = () => {
        port1.close();
        super.terminate();
      };
    }
  };
}

function ask<Answer>(page: MessagePort, question: Question): Promise<Answer | undefined> {
  const { port1, port2 } = new MessageChannel();
  page.postMessage(question, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => {
      port1.close();
      resolve(data);
    };
  });
}

const dataUrl = (code: string): string => `data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`;

function readBlobsThrough(page: MessagePort): void {
  Blob.prototype.arrayBuffer = async function () {
    const bytes = await ask<ArrayBuffer>(page, this);
    if (!bytes) throw new DOMException('The data could not be read', 'NotReadableError');
    return bytes;
  };
  Blob.prototype.text = async function () {
    return new TextDecoder().decode(await this.arrayBuffer());
  };
}

async function run(entry: string, page: MessagePort): Promise<unknown> {
  // In WebKit, a worker of a page from the disk may read no blob, not even its own.
  const readsBlobs = await new Blob(['yes']).text().catch(() => false);
  if (!readsBlobs) readBlobsThrough(page);
  return serveSite((path) => ask(page, path), readsBlobs ? blobUrl : dataUrl)(entry);
}

/** In a worker: the first message names its script. Any that follow wait until that has run. */
export function startWorker(): void {
  const early: MessageEvent[] = [];
  function hold(event: MessageEvent): void {
    event.stopImmediatePropagation();
    if (early.push(event) === 1) run(event.data, event.ports[0]).then(release, (error) => reportError(error));
  }
  function release(): void {
    removeEventListener('message', hold);
    for (const { data, ports } of early.splice(0).slice(1))
      dispatchEvent(new MessageEvent('message', { data, ports: [...ports] }));
  }
  addEventListener('message', hold);
}
