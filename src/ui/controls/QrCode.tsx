import type { ReactNode } from 'react';
import { encode } from 'uqr';

/** What the largest QR code holds. */
const QR_CAPACITY = 2953;

export const fitsInQrCode = (text: string): boolean => text.length <= QR_CAPACITY;

export function QrCode({ text }: { readonly text: string }): ReactNode {
  if (!fitsInQrCode(text))
    return <p className="note">This link is too long for a QR code. Copy it, and send it instead.</p>;
  const { data, size } = encode(text, { border: 3 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <svg
      className="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shapeRendering="crispEdges"
    >
      <path d={squares} />
    </svg>
  );
}
