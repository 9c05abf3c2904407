// The script that starts the page in the one file, and each of its workers.
import { serveSite, type Find } from './site';
import { serveWorkers, startWorker } from './workers';

/** From index.html: puts a reason in place of the page. */
declare function cannotStart(reason: string): void;

const find: Find = async (path) => {
  const element = [...document.scripts].find(({ dataset }) => dataset.path === path);
  return element && { text: element.text, gzipped: element.type === 'application/gzip' };
};

async function startPage({ text, dataset: { entry = '' } }: HTMLScriptElement): Promise<void> {
  if (!document.getElementById('opening')?.textContent?.endsWith('}'))
    return cannotStart('This file is cut short. Download it again, or ask for a whole copy.');
  serveWorkers(text, find);
  await serveSite(find)(entry).catch((error: unknown) =>
    cannotStart(
      `Its code did not load (${error}). If a course system shows this file, download it and open it by a double click.`,
    ),
  );
}

if (typeof document === 'undefined') startWorker();
else {
  const script = document.currentScript as HTMLScriptElement;
  addEventListener('DOMContentLoaded', () => startPage(script), { once: true });
}
