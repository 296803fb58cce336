/** Routines that derive what is shown. They are no part of a time step. */
import { decide } from '../../numerics/decision';
import type { Face } from '../../numerics/face';
import { kineticEnergy, machNumber, SIDES } from '../../numerics/gas';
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
  // Shear waves are momenta, and the others densities.
  const scale = family === 'shear' ? density.mul(face.roe.soundSpeedSquared.sqrt()) : density;
  const waves = indices(dimension + 2).filter((wave) => familyOf(wave) === family);
  const changes = waves.flatMap((wave) =>
    SIDES.flatMap((side) => {
      const { gate, outcome } = decide(scheme, face, wave, side);
      if (!outcome || gate.length === 0) return [];
      const change = outcome.change.abs().div(scale);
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
