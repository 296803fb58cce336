/** One quantity's bars, with the way from its cells and values to pixels. */
import { ROW_LENGTH } from '../../cases/cells';
import type { Side } from '../../numerics/gas';
import { formatNumber } from '../../setup/advice/describe';
import { indices } from '../../solver/grid';
import type { Pixel, Rect } from '../arrange';
import { Reconstruction } from './reconstruction';
import { roundedTo, type Span } from './scales';
import type { Quantity, Specimen } from './specimen';

/** The gap on each side of a face, as a share of a cell. It keeps the face's two values apart. */
const INSET = 0.055;
const POINTS_PER_CELL = 16;
/** In ems. Narrower cells get thinner lines and no labels. */
const ROOMY_CELL = 2.4;

/** The pixel of a place along a row, counted in cells. */
export const placeIn = ({ x, width }: Rect, cells: number): number => x + (cells * width) / ROW_LENGTH;

export class Plot {
  readonly reconstruction: Reconstruction;
  readonly means: readonly number[];
  readonly cellWidth: number;
  /** The thickness of its marks, against that in a plot of full size. */
  readonly weight: number;

  constructor(
    readonly specimen: Specimen,
    readonly quantity: Quantity,
    readonly area: Rect,
    readonly span: Span,
    em: number,
    /** It is one of the waves layer's many. */
    readonly isSmall: boolean,
  ) {
    this.reconstruction = new Reconstruction(specimen, quantity);
    this.means = specimen.means(quantity);
    this.cellWidth = area.width / ROW_LENGTH;
    this.weight = Math.max(0.55, Math.min(1, this.cellWidth / (ROOMY_CELL * em)));
  }

  get floor(): number {
    return this.area.y + this.area.height;
  }

  x(cells: number): number {
    return placeIn(this.area, cells);
  }

  y(value: number): number {
    const { area, span } = this;
    const share = (span.high - value) / (span.high - span.low);
    // Far outside is as good as infinite, which a canvas would not draw.
    return area.y + area.height * (Number.isNaN(share) ? 2 : Math.max(-1, Math.min(2, share)));
  }

  /** The bar of a cell, from one value to another or to the floor. */
  bar(cell: number, from: number, to = this.span.low): Rect {
    const [top, bottom] = [this.y(Math.max(from, to)), this.y(Math.min(from, to))];
    return { x: this.x(cell + INSET), y: top, width: (1 - 2 * INSET) * this.cellWidth, height: bottom - top };
  }

  /** A value on one side of a face. */
  beside(face: number, side: Side, value: number): Pixel {
    return [this.x(face + (side === 'left' ? -INSET : INSET)), this.y(value)];
  }

  /** A cell's shape across its bar. */
  trace(cell: number, values: 'linear' | 'chosen'): Pixel[] {
    const shape = this.reconstruction.shapeIn(cell, values);
    return indices(POINTS_PER_CELL + 1).map((k) => {
      const x = k / POINTS_PER_CELL - 0.5;
      return [this.x(cell + 0.5 + (1 - 2 * INSET) * x), this.y(shape(x))];
    });
  }

  /** With the digits that tell the plot's values apart. */
  written(value: number): string {
    return formatNumber(roundedTo(this.span, value), 12);
  }
}
