import { exactSolutionOf, type Problem } from '../cases/problem';
import { conserve, gasOf, machNumber } from '../numerics/gas';
import type { FieldId } from '../setup/view';
import { numberOf, scalar } from '../simd/scalar';
import type { Primitive } from '../solver/flow';
import { specificEntropy } from '../solver/quantities';

function machOf([density, velocity, pressure]: Primitive, gamma: number): number {
  const gas = gasOf(conserve(scalar(density), [scalar(velocity)], scalar(pressure), scalar(gamma)), scalar(gamma));
  return numberOf(machNumber(gas, scalar(gamma)));
}

const READERS: Partial<Record<FieldId, (state: Primitive, gamma: number) => number>> = {
  density: ([density]) => density,
  none: ([density]) => density,
  velocity: ([, velocity]) => velocity,
  pressure: ([, , pressure]) => pressure,
  mach: machOf,
  entropy: ([density, , pressure], gamma) => specificEntropy(density, pressure, gamma),
};

/** A field's exact value along a 1D case, where there is one. */
export function exactProfile(problem: Problem, field: FieldId, time: number): ((x: number) => number) | undefined {
  const [exact, read] = [exactSolutionOf(problem), READERS[field]];
  return exact && read && ((x) => read(exact([x], time), problem.gamma));
}
