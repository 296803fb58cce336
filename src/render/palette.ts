import { hcl, rgb } from 'd3-color';
import { interpolateInferno, interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';
import type { ShownFlag } from '../numerics/flags';

export type Theme = 'light' | 'dark';

/** The same everywhere. They differ in lightness as well as hue, and all stand out from the blue of the fields. */
export const FLAG_COLOURS: Record<ShownFlag, string> = {
  shock: '#f0367d',
  contact: '#ffb000',
  safeguard: '#3cf0c0',
  criterion: '#b9b3c9',
};
/** Values that are too low or too high. As in the colour maps, the low one is the darker and colder. */
export const STRAY_COLOURS = { low: '#5412c4', high: '#ffe3d1' };
/** Flagged, but left as it was. */
export const UNCHANGED_COLOUR = '#6f87b3';
export const MAP_BACKGROUND = '#10151f';

export interface Palette {
  readonly paper: string;
  readonly plot: string;
  readonly text: string;
  readonly faint: string;
  readonly rule: string;
  /** One for each panel. None is a sensor's colour. */
  readonly curves: readonly string[];
}

export const PALETTES: Record<Theme, Palette> = {
  light: {
    paper: '#f6f7f9',
    plot: '#ffffff',
    text: '#161b26',
    faint: '#535d70',
    rule: '#d5dae3',
    curves: ['#3b82d8', '#16233f', '#8a4fd0', '#2f7d32', '#9a6a4a'],
  },
  dark: {
    paper: '#0c1018',
    plot: '#131926',
    text: '#e9edf5',
    faint: '#9aa6bc',
    rule: '#2a3346',
    curves: ['#4f97ee', '#f1f5ff', '#b78cf2', '#7cc47f', '#c9a184'],
  },
};

const grey = (share: number): string => hcl(0, 0, 8 + 89 * share).formatHex();

/** Each takes 0 to 1, and all but the diverging one change lightness in one direction. */
export const COLOUR_MAPS = {
  ice: (share: number): string =>
    hcl(286 - 62 * share, 12 + 34 * Math.sin(Math.PI * share ** 0.85) - 4 * share, 9 + 85 * share).formatHex(),
  viridis: interpolateViridis,
  inferno: interpolateInferno,
  grey,
  diverging: (share: number): string => interpolateRdBu(1 - share),
  /** Dark where the gradient is steep, as in a photograph. */
  schlieren: (share: number): string => grey(Math.exp(-6 * share)),
  shock: (share: number): string =>
    hcl(300 + 75 * share, 6 + 62 * Math.sin(0.9 * Math.PI * share ** 2), 6 + 82 * share ** 1.4).formatHex(),
  contact: (share: number): string =>
    hcl(45 + 45 * share, 4 + 72 * Math.sin(0.85 * Math.PI * share ** 2), 6 + 89 * share ** 1.2).formatHex(),
  change: (share: number): string => interpolateInferno(0.35 + 0.65 * share),
};

export type ColourMapId = keyof typeof COLOUR_MAPS;

export function channelsOf(colour: string): [number, number, number] {
  const { r, g, b } = rgb(colour).clamp();
  return [r, g, b];
}

/** From 0 to 1, of channels from 0 to 255. */
export const brightnessOf = (red: number, green: number, blue: number): number =>
  (0.3 * red + 0.6 * green + 0.1 * blue) / 255;

export const TABLE_SIZE = 256;
const tables = new Map<ColourMapId, Uint8Array>();

/** A colour map as RGBA bytes. */
export function colourTable(id: ColourMapId): Uint8Array {
  const table =
    tables.get(id) ??
    Uint8Array.from(
      Array.from({ length: TABLE_SIZE }, (_, k) => [...channelsOf(COLOUR_MAPS[id](k / (TABLE_SIZE - 1))), 255]).flat(),
    );
  tables.set(id, table);
  return table;
}

/** Cells as pixels, from their shares of a colour map, x fastest and y upwards. A share that is not finite stays clear. */
export function heatmapOf(shares: ArrayLike<number>, columns: number, map: ColourMapId): ImageData {
  const rows = shares.length / columns;
  const image = new ImageData(columns, rows);
  const [pixels, table] = [new Uint32Array(image.data.buffer), new Uint32Array(colourTable(map).buffer)];
  for (let cell = 0; cell < shares.length; cell++) {
    const pixel = (rows - 1 - Math.floor(cell / columns)) * columns + (cell % columns);
    if (Number.isFinite(shares[cell]))
      pixels[pixel] = table[Math.round((TABLE_SIZE - 1) * Math.max(0, Math.min(1, shares[cell])))];
  }
  return image;
}
