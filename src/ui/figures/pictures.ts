import { type FigureId, PAPER_FIGURES } from '../../setup/examples/paper-figures';

/** The manual's own pictures, which `npm run reproduce` draws. */
const ADDRESSES = import.meta.glob<string>(['../../../docs/figures/*.webp', '!**/taylor-green-viscous.webp'], {
  query: '?url',
  import: 'default',
  eager: true,
});

export const pictureOf = (id: FigureId): string =>
  ADDRESSES[`../../../docs/figures/${PAPER_FIGURES[id].picture ?? id}.webp`];
