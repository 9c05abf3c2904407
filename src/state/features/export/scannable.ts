import { grouped } from '../../../core/words';

/** This many characters take 69 modules a side. Finer ones cannot be scanned from a seat. */
export const LONGEST_SCANNED = 420;

const THIS_COMPUTER = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|)$/;

/** Why a QR code of a link would be of no use to a class, if so. */
export function whyNotScannable(link: string, carriesData: boolean): string | undefined {
  if (THIS_COMPUTER.test(new URL(link).hostname))
    return 'There is no QR code, because the page runs on your own computer, where no one else can open its links. Put it on a web host.';
  if (!carriesData) return 'There is no QR code, because the link cannot carry this matrix.';
  if (link.length > LONGEST_SCANNED)
    return `There is no QR code, because the link has ${grouped(link.length)} characters. One of more than ${LONGEST_SCANNED} is too fine to scan from a seat.`;
}
