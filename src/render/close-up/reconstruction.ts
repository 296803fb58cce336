/** What a scheme made of one quantity: its values at the faces, its bounds, and its curve in each cell. */
import { type Curve, type CurveSource, polynomialOver, type Shape, throughFaces } from '../../numerics/curves';
import { offsetFrom } from '../../numerics/face';
import type { Side } from '../../numerics/gas';
import { familyOf } from '../../numerics/waves';
import type { FaceReport } from '../../solver/inspect';
import type { Quantity, Specimen } from './specimen';

export interface FaceValue {
  readonly linear: number;
  readonly chosen: number;
  /** Whether any wave that makes up the quantity went to the limiter, and the flags that say why. */
  readonly isLimited: boolean;
  readonly flags: number;
  readonly hasMoved: boolean;
}

export interface Candidate {
  /** The cells whose means it has. */
  readonly cells: readonly number[];
  /** Of the distance from the centre of the cell that it is a candidate for. */
  readonly shape: Shape;
  readonly weight: number;
}

export class Reconstruction {
  /** The first is the one that matters most. */
  readonly waves: readonly Quantity[];

  constructor(
    readonly specimen: Specimen,
    readonly quantity: Quantity,
  ) {
    this.waves = specimen.wavesBehind(quantity);
  }

  at(face: number, side: Side): FaceValue {
    const { quantity, specimen } = this;
    const report = specimen.line.faces[face] as FaceReport;
    const [linear, chosen] = [report.linear, report.chosen].map((states) => quantity.of(states[side]));
    const limited = this.waves.map(({ index }) => report.waves[index][side]).filter((wave) => wave.limited);
    return {
      linear,
      chosen,
      isLimited: limited.length > 0,
      flags: limited[0]?.flags ?? 0,
      hasMoved: Math.abs(chosen - linear) > specimen.roundOff * quantity.unit,
    };
  }

  /** Whether the value at either end of a cell has moved. */
  hasMovedIn(cell: number): boolean {
    return this.at(cell, 'right').hasMoved || this.at(cell + 1, 'left').hasMoved;
  }

  /** The values that the limiter allows at the face in focus; or, where it was not asked, would have allowed. */
  bounds(side: Side): [number, number] | undefined {
    const { specimen, quantity } = this;
    const { face } = specimen;
    const { chosen, isLimited } = this.at(specimen.line.focus, side);
    const reaches = this.waves.flatMap((wave) => {
      const { bounds, limited, chosen: own } = face.waves[wave.index][side];
      const influence = specimen.influence(wave, quantity, face.chosen[side]);
      return bounds && limited === isLimited ? [bounds.map((bound) => influence * (bound - own))] : [];
    });
    const end = (pick: (...values: number[]) => number): number =>
      reaches.reduce((total, reach) => total + pick(...reach), chosen);
    return reaches.length > 0 ? [end(Math.min), end(Math.max)] : undefined;
  }

  /** The limiter's curve where that moved a value, and else the linear state's. */
  curveIn(cell: number): Curve {
    const { scheme, line } = this.specimen;
    const limiter = this.waves.flatMap(({ index }) => {
      const sides = [line.faces[cell]?.waves[index].right, line.faces[cell + 1]?.waves[index].left];
      // Upwinding moves a value too, but leaves the curve what it was.
      return sides.some((side) => side?.limited && side.chosen !== side.linear)
        ? (scheme.limiters[familyOf(index)] ?? [])
        : [];
    })[0];
    return limiter && this.hasMovedIn(cell) ? limiter.curve : scheme.linear.curve;
  }

  shapeIn(cell: number, values: 'linear' | 'chosen'): Shape {
    const { specimen, quantity } = this;
    const source: CurveSource = {
      mean: (offset) => quantity.of(specimen.cell(cell + offset)),
      low: this.at(cell, 'right')[values],
      high: this.at(cell + 1, 'left')[values],
      parameter: ({ key }) => specimen.discretisation.parameters[key],
    };
    const curve = values === 'linear' ? specimen.scheme.linear.curve : this.curveIn(cell);
    return throughFaces(curve.shape(source), source);
  }

  /** What a blending limiter mixed, for one side of the face in focus. */
  candidates(side: Side): Candidate[] {
    const { specimen, quantity } = this;
    const [{ index }] = this.waves;
    const { weights, limited } = specimen.face.waves[index][side];
    const stencils = specimen.scheme.limiters[familyOf(index)]?.candidates;
    if (!weights || !limited || !stencils) return [];
    const own = specimen.cellBeside(side);
    return stencils.map((offsets, k) => {
      const cells = offsets.map((offset) => specimen.line.focus - 1 + offsetFrom(side, offset)).sort((a, b) => a - b);
      const mean = (offset: number): number => quantity.of(specimen.cell(own + offset));
      const fromOwn = cells.map((cell) => cell - own);
      return { cells, shape: polynomialOver(fromOwn, mean), weight: weights[k] };
    });
  }
}
