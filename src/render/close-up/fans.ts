/** The waves that a face's two states make: exactly, and as the flux models them. */
import { solveRiemann } from '../../cases/exact-riemann';
import { bothSides, conserve, gasOf, isPhysical, SIDES, type Side } from '../../numerics/gas';
import { holds, numberOf, scalar } from '../../simd/scalar';
import { type Primitive, soundSpeedOf } from '../../solver/flow';
import type { State } from '../../solver/inspect';
import { conservedOf, numbersOf, type Specimen } from './specimen';

/** A wave weaker than this share of the strongest is not drawn. */
const FAINT = 0.01;

export interface FanWave {
  readonly kind: 'shock' | 'contact' | 'rarefaction';
  readonly name: string;
  /** The speeds of its two edges. Only a rarefaction's differ. */
  readonly edges: readonly [number, number];
}

export interface Fans {
  readonly waves: readonly FanWave[];
  /** The exact state along the ray x/t. */
  exact(ray: number): State;
  /** The model's states lie on either side of each of its speeds. */
  readonly speeds: readonly number[];
  readonly states: readonly State[];
  readonly fastest: number;
}

/** There are none if a state is unphysical, which fails the run. */
export function fansOf(specimen: Specimen): Fans | undefined {
  const { face, gamma, constants, plain, discretisation, roundOff } = specimen;
  const { chosen } = face;
  if (!SIDES.every((side) => holds(isPhysical(conservedOf(chosen[side]))))) return undefined;
  const gases = bothSides((side) => gasOf(conservedOf(chosen[side]), constants.gamma));
  const model = discretisation.flux.fan({ ...constants, gases });

  const [velocity, pressure, density, ...slips] = plain;
  const [left, right] = SIDES.map((side) => [density, velocity, pressure].map(({ of }) => of(chosen[side])));
  const { starStates, sample } = solveRiemann(left, right, gamma);
  const contact = (starStates[0][1] + starStates[1][1]) / 2;
  const sound = (state: Primitive): number => (state[2] > 0 ? soundSpeedOf(state, gamma) : 0);

  const outer = (ahead: Primitive, behind: Primitive, sign: number): FanWave & { strength: number } => {
    const strength = Math.abs(behind[0] - ahead[0]) / density.unit;
    if (behind[2] <= ahead[2]) {
      const [slow, fast] = [ahead, behind].map((state) => state[1] + sign * sound(state)).sort((a, b) => a - b);
      return { kind: 'rarefaction', name: 'rarefaction', edges: [slow, fast], strength };
    }
    const speed = (behind[0] * behind[1] - ahead[0] * ahead[1]) / (behind[0] - ahead[0]);
    return { kind: 'shock', name: 'shock', edges: [speed, speed], strength };
  };
  const step = Math.abs(starStates[0][0] - starStates[1][0]) / density.unit;
  const slip = Math.max(0, ...slips.map(({ of, unit }) => Math.abs(of(chosen.left) - of(chosen.right)) / unit));
  const middle = { kind: 'contact', name: slip > step ? 'slip line' : 'contact', edges: [contact, contact] } as const;
  const all = [
    outer(left, starStates[0], -1),
    { ...middle, strength: Math.max(step, slip) },
    outer(right, starStates[1], 1),
  ];
  const least = Math.max(roundOff, FAINT * Math.max(...all.map(({ strength }) => strength)));
  const waves = all.filter(({ strength }) => strength > least);
  const speeds = model.speeds.map(numberOf);
  return {
    waves,
    exact(ray) {
      const [rho, u, p] = sample(ray);
      const carried = slips.map(({ of }) => of(chosen[ray < contact ? 'left' : 'right']));
      const velocities = [u, ...carried].map((value) => scalar(value));
      return numbersOf(conserve(scalar(rho), velocities, scalar(p), constants.gamma));
    },
    speeds,
    states: [chosen.left, ...model.between.map(numbersOf), chosen.right],
    fastest: Math.max(...[...speeds, ...waves.flatMap(({ edges }) => edges)].map(Math.abs)),
  };
}

/** The side that all the waves come from, if there is one. Where nothing jumps, that is the side that the gas comes from. */
export function upwindSide({ waves }: Fans, massFlux: number): Side | undefined {
  const speeds = waves.length > 0 ? waves.flatMap(({ edges }) => edges) : [massFlux];
  if (speeds.every((speed) => speed > 0)) return 'left';
  return speeds.every((speed) => speed < 0) ? 'right' : undefined;
}
