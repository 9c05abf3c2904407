import type { Opening } from '../../formats/stored/pageFile';
import { readQuery } from '../link/query';
import { withoutRule } from '../playback/address';

const element = (): HTMLElement | null => document.getElementById('opening');

/** Whether the page runs as one HTML file, and not as a site. */
export const isOneFile = (): boolean => element() !== null;

let tableId: string | undefined;

/**
 * The address to open in the one file. Those that the page writes there name their data, and stand alone.
 * Any other, as a typed `?embed=1`, is laid over what the file opens on.
 */
export async function overOpening(link: URL): Promise<URL> {
  const { query, table, rule } = JSON.parse(element()?.textContent ?? '') as Opening;
  const merged = new URLSearchParams(query);
  if (table) {
    tableId = await (await import('../features/import/library')).loadPacked(table, tableId);
    merged.set('data', tableId);
  }
  const address = new URL(link);
  if (!readQuery(link.search).given.has('data') && !link.hash.startsWith('#table')) {
    for (const [name, value] of link.searchParams) merged.set(name, value);
    address.search = merged.toString();
  }
  if (rule && !withoutRule(link).rule) address.hash = [link.hash, rule].filter(Boolean).join('&');
  return address;
}
