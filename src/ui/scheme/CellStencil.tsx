import type { ReactNode } from 'react';

const OFFSETS = [-2, -1, 0, 1, 2, 3];

/** The six cells that a formula may read, with those that it does read marked. */
export function CellStencil({ text }: { readonly text: string }): ReactNode {
  const used = Array.from(text.matchAll(/\[\s*([-+]?\d)\s*\]/g), ([, offset]) => Number(offset));
  return (
    <div
      className="cell-stencil"
      role="img"
      aria-label="Cells −2 to 3. The face lies between cell 0, on this side, and cell 1."
    >
      {OFFSETS.map((offset) => (
        <span key={offset} className={used.includes(offset) ? 'used' : ''}>
          [{offset}]
        </span>
      ))}
      <small className="note">this side</small>
      <small>the face</small>
      <small className="note">across it: u →</small>
    </div>
  );
}
