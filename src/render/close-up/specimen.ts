/** One panel's cells, read as the quantities that the close-up plots. All of it comes from the solver's reports. */
import { ROW_LENGTH, type Row } from '../../cases/cells';
import { type CellLine, MARGIN } from '../../fields/cell-line';
import type { Constants } from '../../numerics/face';
import { type Conserved, conserve, fromComponents, gasOf, type Side, toComponents } from '../../numerics/gas';
import type { Scheme } from '../../numerics/scheme';
import {
  type Basis,
  characteristicWaves,
  conservedVariables,
  labelOf,
  primitiveVariables,
  type Variables,
} from '../../numerics/variables';
import { ENTROPY_WAVE, roeAverage } from '../../numerics/waves';
import { type Bars, PLAIN_BARS, WAVE_BARS } from '../../setup/model/layers';
import { discretisationOf } from '../../setup/model/resolve';
import { numberOf, scalar } from '../../simd/scalar';
import type { Precision } from '../../simd/value';
import type { Discretisation } from '../../solver/discretisation';
import { indices } from '../../solver/grid';
import type { FaceReport, State } from '../../solver/inspect';

export const CELLS = indices(ROW_LENGTH);
export const FACES = indices(ROW_LENGTH + 1);

/** A change below this share of a quantity's unit is round-off. */
const ROUND_OFF: Record<Precision, number> = { f32: 2e-6, f64: 1e-12 };
/** The digits of a copied cell: all that are not round-off. */
const COPIED_DIGITS: Record<Precision, number> = { f32: 6, f64: 12 };
const NUDGE = 1e-6;

export const PLAIN_LABELS = ['Velocity', 'Pressure', 'Density', 'Slip velocity', 'Other slip velocity'];

export const conservedOf = (state: State): Conserved => fromComponents(state.map((value) => scalar(value)));
export const numbersOf = (state: Conserved): State => toComponents(state).map(numberOf);
export const spreadOf = (values: readonly number[]): number => Math.max(...values) - Math.min(...values);

/** A plain variable, or one of those that the scheme limits. */
export interface Quantity {
  readonly id: Bars;
  readonly label: string;
  /** Its place in the numerics' list of waves. */
  readonly index: number;
  readonly isWave: boolean;
  /** A wave's own level says nothing, so it is measured from the first cell's. */
  readonly isRelative: boolean;
  /** The size of a change that is as large as the gas's own density. */
  readonly unit: number;
  of(state: State): number;
  /** How much of it a flux carries, or of the conserved variable that goes with it. */
  carriedBy(flux: State): number;
  raised(state: State, by: number): State;
}

/** The change in one quantity for each unit of change in another. */
function response(effect: Quantity, cause: Quantity, state: State): number {
  const nudge = NUDGE * cause.unit;
  const change = effect.of(cause.raised(state, nudge)) - effect.of(state);
  return Math.abs(change) > 1e-3 * NUDGE * effect.unit ? change / nudge : 0;
}

export class Specimen {
  readonly discretisation: Discretisation;
  readonly scheme: Scheme;
  readonly constants: Constants;
  readonly face: FaceReport;
  readonly plain: readonly Quantity[];
  readonly waves: readonly Quantity[];
  readonly roundOff: number;
  /** All cells are split into the waves of the face in focus. */
  private readonly basis: Basis;
  /** The state of that face's Roe average. */
  private readonly average: State;

  constructor(
    readonly line: CellLine,
    readonly gamma: number,
  ) {
    this.discretisation = discretisationOf(line.numerics);
    const { scheme, parameters, precision } = this.discretisation;
    this.scheme = scheme;
    this.roundOff = ROUND_OFF[precision];
    this.constants = { gamma: scalar(gamma), parameter: ({ key }) => scalar(parameters[key]) };
    this.face = line.faces[line.focus] as FaceReport;
    const [left, right] = [-1, 0].map((k) => gasOf(conservedOf(this.cell(line.focus + k)), scalar(gamma)));
    this.basis = { gamma: scalar(gamma), roe: roeAverage(left, right, scalar(gamma)) };
    const [{ velocity, soundSpeedSquared }, density] = [this.basis.roe, left.rootDensity.mul(right.rootDensity)];
    this.average = numbersOf(conserve(density, velocity, density.mul(soundSpeedSquared).div(gamma), scalar(gamma)));
    const all = indices(this.face.waves.length);
    this.plain = all.map((index) => this.quantityOf(primitiveVariables, index, false));
    this.waves = all.map((index) => this.quantityOf(scheme.variables, index, true));
  }

  cell(index: number): State {
    return this.line.cells[index + MARGIN];
  }

  /** Whether a cell is gas that the solver updates, and not a ghost or the inside of a body. */
  isGas(cell: number): boolean {
    const { faces, covered } = this.line;
    return faces[cell] !== undefined && faces[cell + 1] !== undefined && covered[cell] < 1;
  }

  /** The cell that gives one side of a face its value. */
  cellBeside(side: Side, face = this.line.focus): number {
    return side === 'left' ? face - 1 : face;
  }

  quantity(id: Bars): Quantity {
    return [...this.plain, ...this.waves].find((quantity) => quantity.id === id) ?? this.plain[ENTROPY_WAVE];
  }

  means(quantity: Quantity): number[] {
    return CELLS.map((cell) => quantity.of(this.cell(cell)));
  }

  /** The change in a quantity for each unit of change in a wave. */
  influence(wave: Quantity, quantity: Quantity, state = this.cell(this.line.focus)): number {
    return quantity.isWave ? Number(wave.index === quantity.index) : response(quantity, wave, state);
  }

  /** The factor of a plain variable's jump in the formula for a wave's. */
  factor(plain: Quantity, wave: Quantity): number {
    return response(wave, plain, this.average);
  }

  /** The waves that can change a quantity, starting with the one that does so most around the face in focus. */
  wavesBehind(quantity: Quantity): Quantity[] {
    const share = (wave: Quantity): number => {
      const change = spreadOf(this.face.waves[wave.index].stencil) * Math.abs(this.influence(wave, quantity));
      return Math.max(change / quantity.unit, this.roundOff * (wave.index === quantity.index ? 2 : 1));
    };
    return this.waves.filter((wave) => this.influence(wave, quantity) !== 0).sort((a, b) => share(b) - share(a));
  }

  /** The cells on show as a row to start from, perhaps with one of them changed. A third velocity is left out. */
  row(ends: Row['ends'], change?: { readonly cell: number; readonly state: State }): Row {
    const digits = COPIED_DIGITS[this.discretisation.precision];
    const states = CELLS.map((cell) => (cell === change?.cell ? change.state : this.cell(cell)));
    const [u, p, rho, v] = this.plain.map(({ id, of, unit }) =>
      states.map(of).map((value) => {
        const isNoise = id !== 'density' && id !== 'pressure' && Math.abs(value) < 0.1 * this.roundOff * unit;
        return isNoise ? 0 : Number(value.toPrecision(digits));
      }),
    );
    return { rho, u, ...(v && { v }), p, ends };
  }

  private quantityOf(variables: Variables, index: number, isWave: boolean): Quantity {
    const { basis } = this;
    const project = (state: State, onto = variables): number =>
      numberOf(onto.project(conservedOf(state), basis)[index]);
    const isRelative = variables === characteristicWaves;
    const level = isRelative ? project(this.cell(0)) : 0;
    const density = (this.cell(this.line.focus - 1)[0] + this.cell(this.line.focus)[0]) / 2;
    const units = variables.scales(scalar(density), basis.roe.soundSpeedSquared.sqrt());
    const last = Math.min(index, units.length - 1);
    return {
      id: (isWave ? WAVE_BARS : PLAIN_BARS)[index],
      label: isWave ? labelOf(variables, index) : PLAIN_LABELS[index],
      index,
      isWave,
      isRelative,
      unit: numberOf(units[last]),
      of: (state) => project(state) - level,
      carriedBy: (flux) => project(flux, variables.isLinear ? variables : conservedVariables),
      raised: (state, by) => {
        const changes = state.map((_, other) => scalar(other === index ? by : 0));
        return numbersOf(variables.change(conservedOf(state), changes, basis));
      },
    };
  }
}
