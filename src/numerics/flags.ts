/** What the solver did at a face, one bit each. */
export const FLAGS = {
  shock: 1,
  contact: 2,
  /** The MP criterion fired, or the WENO weights left the linear ones. */
  criterion: 4,
  safeguard: 8,
  /** With the safeguard off, a face state had ρ ≤ 0 or p ≤ 0. The run fails. */
  unphysical: 16,
} as const;

export const FLAG_BITS = 5;

/** In a cell's flags, above those of its faces: the cell lies wholly inside a body. */
export const SOLID = 1 << FLAG_BITS;

/** The flags that maps and charts show, in drawing order: a later one covers an earlier one. */
export const SHOWN_FLAGS = ['criterion', 'contact', 'shock', 'safeguard'] as const;
export type ShownFlag = (typeof SHOWN_FLAGS)[number];
