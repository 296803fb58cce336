/** Routines from the fluxes to the next Runge–Kutta stage. */
import { FLAG_BITS, FLAGS } from '../../numerics/flags';
import {
  addStates,
  type Conserved,
  componentwise,
  fromComponents,
  gasOf,
  isPhysical,
  temperatureOf,
} from '../../numerics/gas';
import { advanceStage, fallRate, signalRate, withGravity } from '../../numerics/time-step';
import type { Int } from '../../simd/routine';
import { not, type Real, select } from '../../simd/value';
import { VECTOR_BYTES, type Vector } from '../../simd/vector';
import { indices } from '../grid';
import { gravityShare, isSolidCell } from './cut-cells';
import { viscosityAt } from './fluxes';
import type { Cell, Line } from './line';
import { withMarks } from './marks';
import type { KernelOptions } from './options';
import { exchangeSize, REPORT } from './slots';

/** A cell's flag word has a group of flags for all its faces together, then one for its high face along each axis. */
export const ANY_FACE = (1 << FLAG_BITS) - 1;
export const highFaceShift = (axis: number): number => FLAG_BITS * (1 + axis);

/** The flux difference along the line, and the flags of the cell's two faces. */
function contribution(line: Line, cell: Cell, bodies: boolean): { residual: Conserved; flags: Vector } {
  const { flux, flags, wallForce } = line.slots;
  const [low, high] = [cell.at(-1), cell];
  const residual = componentwise([low.getState(flux), high.getState(flux)], (entering, leaving) =>
    entering.sub(leaving).mul(line.inverseSpacing[0]),
  );
  const [normal, ...tangential] = residual.momentum;
  return {
    residual: bodies ? { ...residual, momentum: [normal.add(cell.get(wallForce)), ...tangential] } : residual,
    flags: low.get(flags).or(high.get(flags)).or(high.get(flags).shiftLeft(FLAG_BITS)),
  };
}

export function residuals(line: Line, { bodies }: KernelOptions): void {
  line.eachCell((cell) => {
    const { residual, flags } = contribution(line, cell, bodies);
    cell.setState(line.slots.residual, residual);
    cell.set(line.slots.cellFlags, flags);
  });
}

/**
 * Along x, the last axis to be swept: sums the residuals and leaves the next stage's state in the line.
 * Extra parameters: the tile's report, its flags, its state at the start of the step, its residuals along y and z.
 */
export function update(line: Line, { gravity, bodies }: KernelOptions): void {
  const { routine, slots, dimension } = line;
  const [report, faceFlags, start, ...otherAxes] = line.extras;
  const variables = slots.state.length;
  const read = (array: Int, index: Int, components: number, packetSize = components): Vector[] =>
    indices(components).map((k) => routine.load(array.add(index.mul(packetSize * VECTOR_BYTES)), k * VECTOR_BYTES));

  const reported = routine.variable(routine.constant(0));
  line.eachCell((cell, index) => {
    let { residual, flags } = contribution(line, cell, bodies);
    for (let axis = 1; axis < dimension; axis++) {
      const packetSize = axis === dimension - 1 ? exchangeSize(dimension) : variables + 1;
      const stored = read(otherAxes[axis - 1], index, variables + 1, packetSize);
      const word = stored[variables];
      residual = addStates(residual, fromComponents(stored.slice(0, variables)));
      flags = flags
        .or(word.and(word.bits(ANY_FACE)))
        .or(word.and(word.bits(ANY_FACE << FLAG_BITS)).shiftLeft(FLAG_BITS * axis));
    }
    const current = cell.getState(slots.state);
    if (gravity) {
      const whole = line.constant('gravity');
      residual = withGravity(residual, current, bodies ? whole.mul(gravityShare(line, cell)) : whole);
    }
    const initial = fromComponents(read(start, index, variables));
    const next = advanceStage(initial, current, residual, line.constant('timeStep'), line.constant('stageWeight'));
    const [earlier] = read(faceFlags, index, 1);

    cell.setState(slots.state, next);
    routine.store(
      faceFlags.add(index.mul(VECTOR_BYTES)),
      0,
      earlier.and(line.constant('keptFlags')).or(flags.and(line.constant('takenFlags'))),
    );
    reported.set(withMarks(reported.get().or(flags), [{ flags: FLAGS.unphysical, where: not(isPhysical(next)) }]));
  });
  routine.store(report, REPORT.flags * VECTOR_BYTES, reported.get());
}

/** Reports what bounds the time step on a line along x. Extra parameter: the tile's report. */
export function stepLimits(line: Line, options: KernelOptions): void {
  const { routine } = line;
  const [report] = line.extras;
  const [fastest, mostViscous, coldest] = indices(3).map(() => routine.variable(routine.constant(0)));
  line.eachCell((cell) => {
    const gas = gasOf(cell.getState(line.slots.state), line.gamma);
    const inGas = (value: Real): Real => (options.bodies ? select(isSolidCell(line, cell), 0, value) : value);
    fastest.set(fastest.get().max(inGas(signalRate(gas, line.inverseSpacing, line.gamma))));
    if (options.gravity) coldest.set(coldest.get().max(inGas(fallRate(gas, line.constant('gravity'), line.gamma))));
    if (options.viscosity)
      mostViscous.set(
        mostViscous.get().max(inGas(viscosityAt(line, options, temperatureOf(gas)).mul(gas.inverseDensity))),
      );
  });
  routine.store(report, REPORT.signalRate * VECTOR_BYTES, fastest.get());
  routine.store(report, REPORT.diffusivity * VECTOR_BYTES, mostViscous.get());
  routine.store(report, REPORT.fallRate * VECTOR_BYTES, coldest.get());
}
