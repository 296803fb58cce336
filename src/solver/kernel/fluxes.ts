/** Routines from the limited face states to the total flux. Short loops keep their values in registers. */
import { FLAGS } from '../../numerics/flags';
import type { RiemannProblem } from '../../numerics/fluxes/flux';
import { rusanovFlux } from '../../numerics/fluxes/rusanov';
import {
  addStates,
  bothSides,
  type Gas,
  gasOf,
  isPhysical,
  SIDES,
  type Sided,
  selectState,
  subtractStates,
  temperatureOf,
} from '../../numerics/gas';
import { keepsPositive } from '../../numerics/safeguard';
import { changesStates } from '../../numerics/scheme';
import {
  conductionFactor,
  type Diffusion,
  sutherlandFactor,
  temperatureSlope,
  twoPointViscousFlux,
  viscousFlux,
} from '../../numerics/viscous';
import { and, mean, not, type Real, select } from '../../simd/value';
import { gradientAt } from './cell-routines';
import { derivedValues, withDerived } from './face-view';
import { fillGhosts } from './ghosts';
import type { Cell, Line } from './line';
import { markFace } from './marks';
import type { KernelOptions } from './options';

const besideFace = (cell: Cell): Sided<Cell> => ({ left: cell, right: cell.at(1) });
const gasesBeside = (cell: Cell): Sided<Gas> => bothSides((side) => besideFace(cell)[side].gas);

/**
 * Derives the gas on each side of a face, after the safeguard's first step: a face with an unphysical state takes its
 * cells' values. In one loop, the test runs while the divisions wait.
 */
export function deriveFaceGas(line: Line, { safeguard, scheme }: KernelOptions): void {
  const { faceGas, faceState, state, gas } = line.slots;
  if (scheme.linear.polynomialCells === 1 && !changesStates(scheme)) {
    // At first order, the gas on each side is that of the cell.
    line.eachFace((cell) => {
      for (const side of SIDES) cell.setAll(faceGas[side], besideFace(cell)[side].getAll(gas));
    });
    return;
  }
  line.eachFace((cell) => {
    const unphysical = not(and(...SIDES.map((side) => isPhysical(cell.getState(faceState[side])))));
    line.routine.whenAny(unphysical, () => {
      markFace(line, cell, { flags: safeguard ? FLAGS.safeguard : FLAGS.unphysical, where: unphysical });
      if (!safeguard) return;
      for (const side of SIDES) {
        cell.setState(
          faceState[side],
          selectState(unphysical, besideFace(cell)[side].getState(state), cell.getState(faceState[side])),
        );
      }
    });
    for (const side of SIDES)
      cell.setAll(faceGas[side], derivedValues(gasOf(cell.getState(faceState[side]), line.gamma)));
  });
}

export function inviscidFluxes(line: Line, { flux: { steps = [], flux, correction } }: KernelOptions): void {
  const { slots } = line;
  let keptCount = 0;
  const inputsAt = (cell: Cell): [RiemannProblem, Real[]] => {
    const gases = bothSides((side) =>
      withDerived(cell.getState(slots.faceState[side]), cell.getAll(slots.faceGas[side])),
    );
    return [{ ...line.constants, gases }, cell.getAll(slots.kept.slice(0, keptCount))];
  };

  for (const step of steps) {
    line.eachFace((cell) => {
      for (const value of step(...inputsAt(cell))) cell.set(slots.kept[keptCount++], value);
    });
  }
  line.eachFace((cell) => cell.setState(slots.flux, flux(...inputsAt(cell))));
  if (!correction) return;
  line.eachFace((cell) =>
    line.routine.whenAny(correction.where(...inputsAt(cell)), () =>
      cell.setState(slots.flux, addStates(cell.getState(slots.flux), correction.term(...inputsAt(cell)))),
    ),
  );
}

/** μ at a temperature p/ρ. */
export function viscosityAt(line: Line, { viscosity }: KernelOptions, temperature: Real): Real {
  const reference = line.constant('viscosity');
  return viscosity === 'sutherland'
    ? reference.mul(sutherlandFactor(temperature.div(line.constant('referenceTemperature'))))
    : reference;
}

function diffusionAt(line: Line, options: KernelOptions, gases: Sided<Gas>): Diffusion {
  return {
    viscosity: viscosityAt(line, options, mean(temperatureOf(gases.left), temperatureOf(gases.right))),
    conduction: conductionFactor(line.gamma, line.constant('prandtl')),
    inverseSpacing: line.inverseSpacing[0],
  };
}

export function viscousFluxes(line: Line, options: KernelOptions): void {
  if (!options.viscosity) return;
  const { slots, dimension } = line;
  const gradient = slots.velocityGradient.flat();
  line.eachCell((cell) => cell.setAll(gradient, gradientAt(line, cell).flat()));
  fillGhosts(line, gradient, 1, (end, depth, k) => {
    const mirrored = end
      .inside(depth)
      .get(gradient[k])
      .mul(end.mirrorSigns[1 + Math.floor(k / dimension)]);
    const isNormalDerivative = k % dimension === 0;
    return select(end.isWall, isNormalDerivative ? mirrored.neg() : mirrored, 0);
  });
  line.eachCell(
    (cell) =>
      cell.set(
        slots.temperatureSlope,
        temperatureSlope((offset) => temperatureOf(cell.at(offset).gas)),
      ),
    1,
  );

  line.eachFace((cell) => {
    const cells = bothSides((side) => {
      const neighbour = besideFace(cell)[side];
      return {
        gas: neighbour.gas,
        velocityGradient: slots.velocityGradient.map((row) => neighbour.getAll(row)),
        temperatureSlope: neighbour.get(slots.temperatureSlope),
      };
    });
    cell.setState(
      slots.flux,
      subtractStates(cell.getState(slots.flux), viscousFlux(cells, diffusionAt(line, options, gasesBeside(cell)))),
    );
  });
}

/** The safeguard's second step: a flux that would drain a cell becomes a first-order one. */
export function keepFluxesPositive(line: Line, options: KernelOptions): void {
  if (!options.safeguard) return;
  const { slots, gamma } = line;
  const lambda = line.constant('lookAhead').mul(line.inverseSpacing[0]);
  line.eachFace((cell) => {
    const drains = not(keepsPositive(gasesBeside(cell), cell.getState(slots.flux), lambda, gamma));
    line.routine.whenAny(drains, () => {
      const gases = gasesBeside(cell);
      const inviscid = rusanovFlux.flux({ ...line.constants, gases }, []);
      const fallback = options.viscosity
        ? subtractStates(inviscid, twoPointViscousFlux(gases, diffusionAt(line, options, gases)))
        : inviscid;
      cell.setState(slots.flux, selectState(drains, fallback, cell.getState(slots.flux)));
      markFace(line, cell, { flags: FLAGS.safeguard, where: drains });
    });
  });
}
