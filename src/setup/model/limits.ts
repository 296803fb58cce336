export const PANEL_LETTERS = ['a', 'b', 'c', 'd', 'e'] as const;
/** As the page writes it. Links have small letters. */
export const panelLetter = (panel: number): string => PANEL_LETTERS[panel].toUpperCase();
export const MAX_PANELS = PANEL_LETTERS.length;
/** Solved cells in one panel: twice the paper's largest grid. */
export const MAX_CELLS = 2048 * 2048;
/** Cells along one axis, in one, two and three dimensions. */
export const MAX_CELLS_ALONG = [65536, 4096, 256] as const;
/** Web servers commonly refuse an address of over 8 kB. */
export const MAX_LINK_LENGTH = 8000;
/** In each key of a drawing. */
export const MAX_SHAPES = 40;
export const MAX_SHAPE_POINTS = 400;
