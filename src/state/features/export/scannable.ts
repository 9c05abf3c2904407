import { grouped } from '../../../core/words';

/** This many characters take 69 modules a side. Finer ones cannot be scanned from a seat. */
export const LONGEST_SCANNED = 420;

const THIS_COMPUTER = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Who can open a link. A frame that was handed the one file as text has no address at all. */
export type Reach = 'others' | 'computer' | 'disk' | 'none';

export function reachOf(link: string): Reach {
  const { protocol, hostname } = new URL(link);
  if (protocol.startsWith('http')) return THIS_COMPUTER.test(hostname) ? 'computer' : 'others';
  return ['about:', 'blob:', 'data:'].includes(protocol) ? 'none' : 'disk';
}

/** The address by which a room reaches this page, if it was opened as localhost under `serve --host`. */
export async function roomAddress(): Promise<string | undefined> {
  if (reachOf(location.href) !== 'computer') return undefined;
  const response = await fetch('./', { method: 'HEAD' }).catch(() => undefined);
  return response?.headers.get('Room-Address') ?? undefined;
}

/** Why a QR code of a link that others can open would still be of no use to a class, if so. */
export function whyNotScannable(link: string, carriesData: boolean): string | undefined {
  if (!carriesData) return 'There is no QR code, because the link cannot carry this matrix.';
  if (link.length > LONGEST_SCANNED)
    return `There is no QR code, because the link has ${grouped(link.length)} characters. One of more than ${LONGEST_SCANNED} is too fine to scan from a seat.`;
}
