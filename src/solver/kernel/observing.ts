/** Routines that derive what is shown. They are no part of a time step. */
import { decide } from '../../numerics/decision';
import { kineticEnergy, machNumber, SIDES } from '../../numerics/gas';
import { curlSquared, divergence, qCriterion, vorticity } from '../../numerics/kinematics';
import type { Scheme } from '../../numerics/schemes';
import { contactJumpSensor } from '../../numerics/sensors/contact';
import { ducrosSensor } from '../../numerics/sensors/ducros';
import type { FaceSensor } from '../../numerics/sensors/sensor';
import { familyOf, WAVE_FAMILIES, type WaveFamily } from '../../numerics/waves';
import { dot, largest, mean, type Real, select } from '../../simd/value';
import { indices } from '../grid';
import { gradientAt } from './cell-routines';
import { faceOf } from './face-view';
import { sourceAt } from './limiting';
import type { Line } from './line';
import { DESCRIBED, type Described, MEASURED, type Measured } from './slots';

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

/** Both sensors' values, whether the scheme uses them or not, and how far each wave family was changed. */
export function measureFaces(line: Line, scheme: Scheme): void {
  const ownOr = (standard: FaceSensor): FaceSensor =>
    [scheme.otherSensor, scheme.entropySensor].find(
      (own): own is FaceSensor => own?.sees === 'face' && own.flags === standard.flags,
    ) ?? standard;
  line.eachFace((cell) => {
    const face = faceOf(line.slots, sourceAt(line, cell));
    const density = mean(face.gas(0).state.density, face.gas(1).state.density);

    const relativeChange = (family: WaveFamily): Real => {
      // Shear waves are momenta, and the others densities.
      const scale = family === 'shear' ? density.mul(face.roe.soundSpeedSquared.sqrt()) : density;
      const waves = indices(line.slots.state.length).filter((wave) => familyOf(wave) === family);
      const changes = waves.flatMap((wave) =>
        SIDES.flatMap((side) => {
          const { reading, outcome } = decide(scheme, face, wave, side);
          if (!outcome) return [];
          const change = outcome.change.abs().div(scale);
          return reading ? select(reading.fires, change, NOT_FLAGGED) : change;
        }),
      );
      return largest([density.constant(NOT_FLAGGED), ...changes]);
    };

    const [acoustic, entropy, shear] = WAVE_FAMILIES.map(relativeChange);
    const [ducros, contact] = [ducrosSensor, contactJumpSensor].map((standard) =>
      largest(SIDES.map((side) => ownOr(standard).read(face, side).value)),
    );
    const values: Record<Measured, Real> = { ducros, contact, acoustic, entropy, shear };
    for (const name of MEASURED) cell.set(line.slots.measured[name], values[name]);
  });
}
