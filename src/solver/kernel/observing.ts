/** Routines that derive what is shown. They are no part of a time step. */
import { decide } from '../../numerics/decision';
import { type Face, offsetFrom } from '../../numerics/face';
import { kineticEnergy, machNumber, SIDES, toComponents } from '../../numerics/gas';
import { curlSquared, divergence, qCriterion, vorticity } from '../../numerics/kinematics';
import type { Scheme } from '../../numerics/scheme';
import { familyOf, WAVE_FAMILIES, type WaveFamily } from '../../numerics/waves';
import { dot, largest, mean, or, type Real, select } from '../../simd/value';
import { indices } from '../grid';
import { gradientAt } from './cell-routines';
import { faceOf } from './face-view';
import { sourceAt } from './limiting';
import type { Line } from './line';
import type { KernelOptions } from './options';
import { DESCRIBED, type Described } from './slots';

/** In a wave family's measure: its sensor did not fire. Zero means that it fired and changed nothing. */
export const NOT_FLAGGED = -1;

export function describeCells(line: Line): void {
  const { slots } = line;
  line.eachCell((cell) => {
    const { gas } = cell;
    const gradient = gradientAt(line, cell);
    const densityGradient = slots.slopes.map((slope, axis) => cell.get(slope[0]).mul(line.inverseSpacing[axis]));
    const values: Record<Described, Real> = {
      mach: machNumber(gas, line.gamma),
      vorticity: vorticity(gradient),
      dilatation: divergence(gradient),
      densityGradient: dot(densityGradient, densityGradient).sqrt(),
      q: qCriterion(gradient),
      kineticEnergy: kineticEnergy(gas.state, gas.inverseDensity),
      enstrophy: curlSquared(gradient).mul(0.5),
    };
    for (const name of DESCRIBED) cell.set(slots.described[name], values[name]);
  });
}

/** How far the limiter moved a family's waves, relative to the local state. */
function relativeChange({ scheme, dimension }: KernelOptions, face: Face, family: WaveFamily): Real {
  const density = mean(face.gas(0).state.density, face.gas(1).state.density);
  const scales = scheme.variables.scales(density, face.roe.soundSpeedSquared.sqrt());
  const waves = indices(dimension + 2).filter((wave) => familyOf(wave) === family);
  const changes = waves.flatMap((wave) =>
    SIDES.flatMap((side) => {
      const { gate, outcome } = decide(scheme, face, wave, side);
      if (!outcome || gate.length === 0) return [];
      const change = outcome.change.abs().div(scales[Math.min(wave, scales.length - 1)]);
      return gate === 'everywhere' ? change : select(or(...gate), change, NOT_FLAGGED);
    }),
  );
  return largest([density.constant(NOT_FLAGGED), ...changes]);
}

function largestReading(scheme: Scheme, face: Face, dimension: number): Real {
  const readings = indices(dimension + 2).flatMap((wave) =>
    SIDES.flatMap((side) => decide(scheme, face, wave, side).readings),
  );
  return largest([face.gamma.constant(0), ...readings.map(({ value }) => value)]);
}

/** At each face: a sensor's value, or how far a wave family was changed. */
export function measureFaces(line: Line, options: KernelOptions): void {
  const { measure, mappedSensors } = options;
  if (!measure) return;
  const family = WAVE_FAMILIES.find((name) => name === measure);
  line.eachFace((cell) => {
    const face = faceOf(line.slots, sourceAt(line, cell));
    const value = family
      ? relativeChange(options, face, family)
      : largestReading({ ...options.scheme, sensors: mappedSensors[measure] }, face, options.dimension);
    cell.set(line.slots.measured, value);
  });
}

/**
 * A face state has moved if it left the linear one by more than this share of its cell's density, energy, or √(ρ·ρE) for
 * a momentum. That clears the noise that single precision gathers in a run, so both precisions count alike.
 */
const ROUND_OFF = 1e-5;

/** After the limiter, at each face: 1 if either state has moved, else 0. */
export function findMovedFaces(line: Line, { scheme }: KernelOptions): void {
  const { state, slopes, faceState, measured } = line.slots;
  line.eachFace((cell) => {
    const hasMoved = SIDES.flatMap((side) => {
      const own = cell.at(offsetFrom(side, 0));
      const { density, momentum, energy } = own.getState(state);
      const scales = toComponents({ density, momentum: momentum.map(() => density.mul(energy).sqrt()), energy });
      return state.map((slot, k) => {
        const { low, high } = scheme.linear.profile(own.stencil(slot), own.stencil(slopes[0][k]));
        const change = cell.get(faceState[side][k]).sub(side === 'left' ? high : low);
        return change.abs().gt(scales[k].mul(ROUND_OFF));
      });
    });
    cell.set(measured, select(or(...hasMoved), 1, 0));
  });
}
