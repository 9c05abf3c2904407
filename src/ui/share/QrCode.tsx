import type { ReactNode } from 'react';
import { encode } from 'uqr';

/** Scanners look for a blank border this many modules wide. */
const QUIET_ZONE = 4;

/** Black on white in either theme, as not every scanner reads it the other way round. */
export function QrCode({ text }: { text: string }): ReactNode {
  const { data, size } = encode(text, { border: QUIET_ZONE, boostEcc: true });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x},${y}h1v1h-1z` : '')));
  return (
    <svg
      className="qr-code"
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={modules.join('')} fill="#000" />
    </svg>
  );
}
