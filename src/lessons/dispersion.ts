/** What a linear scheme does to a wave of each length, found by feeding sinusoids through the solver's own formulas. */
import type { LinearState } from '../numerics/linear-states';
import { END_REACH, filteredSlope, filterStep, type Stencil, slopeSource } from '../numerics/slopes';
import { pullOf, UPWIND } from '../numerics/upwinding';
import { numberOf, scalar } from '../simd/scalar';
import type { Real } from '../simd/value';

/** The compact slopes on a line without ends. */
function slopesOf(value: Stencil): Stencil {
  const source = (cell: number): Real => slopeSource((offset) => value(cell + offset));
  const filterFrom = (side: 1 | -1, cell: number): Real => {
    let carried = scalar(0);
    for (let distance = END_REACH.f64; distance > 0; distance--)
      carried = filterStep(carried, source(cell + side * distance));
    return carried;
  };
  return (cell) => filteredSlope(filterFrom(-1, cell), filterFrom(1, cell), source(cell));
}

export interface ModifiedWavenumber {
  /** Equal to kΔx where the wave moves at its true speed. */
  readonly dispersion: number;
  /** The wave's decay rate, per cell travelled. */
  readonly dissipation: number;
}

/** For upwind advection of exp(ikx): k*Δx = −i·L·(1 − exp(−ikΔx)), where L is the left state at the face after cell 0, once drawn towards the right. */
export function modifiedWavenumber(linear: LinearState, wavenumber: number, upwind = UPWIND): ModifiedWavenumber {
  const [real, imaginary] = [Math.cos, Math.sin].map((part) => {
    const value: Stencil = (cell) => scalar(part(wavenumber * cell));
    const next: Stencil = (cell) => value(cell + 1);
    const left = linear.profile(value, slopesOf(value)).high;
    if (upwind === UPWIND) return numberOf(left);
    const jump = (): Real => linear.profile(next, slopesOf(next)).low.sub(left);
    // The pull is the same for every family.
    return numberOf(left.add(pullOf({ jump }, 'entropy', 'left', { parameter: () => scalar(upwind) })));
  });
  const [even, odd] = [1 - Math.cos(wavenumber), Math.sin(wavenumber)];
  return { dispersion: real * odd + imaginary * even, dissipation: real * even - imaginary * odd };
}
