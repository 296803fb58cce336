/** The exact solution of the one-dimensional Riemann problem, vacuum included (Toro 2009, chapter 4). */
import { pow } from '../formula/exponentials';
import { type Primitive, soundSpeedOf } from '../solver/flow';
import type { ExactWave } from './case';
import { behindShock } from './normal-shock';

/** A rarefaction's speed is that of its middle. */
interface Wave {
  readonly kind: ExactWave['kind'];
  readonly speed: number;
}

/** A relative jump below this is round-off, and no wave. */
const LEAST_JUMP = 1e-6;
const differ = (one: number, other: number): boolean => Math.abs(one - other) > LEAST_JUMP * (one + other);

export interface RiemannSolution {
  /** Zero where the two rarefactions leave a vacuum. */
  readonly starPressure: number;
  /** The states just left and right of the contact. */
  readonly starStates: readonly [Primitive, Primitive];
  /** From left to right, without those that have no strength. */
  readonly waves: readonly Wave[];
  /** The state along the ray x/t. */
  sample(ray: number): Primitive;
}

/** The outer wave that runs to the right into a state, leaving a pressure behind it. The left one is its mirror image. */
function rightWave(
  [density, velocity, pressure]: Primitive,
  behind: number,
  gamma: number,
): Wave & { star: Primitive; sample(ray: number): Primitive } {
  const ahead = [density, velocity, pressure];
  if (behind > pressure) {
    const mach = Math.sqrt(((gamma + 1) * (behind / pressure) + gamma - 1) / (2 * gamma));
    const shock = behindShock(mach, density, pressure, gamma);
    const star = [shock.density, velocity + shock.gasSpeed, behind];
    const speed = velocity + shock.shockSpeed;
    return { kind: 'shock', speed, star, sample: (ray) => (ray > speed ? ahead : star) };
  }
  const sound = soundSpeedOf(ahead, gamma);
  const expandedTo = (localSound: number): Primitive => [
    density * pow(localSound / sound, 2 / (gamma - 1)),
    velocity + (2 * (localSound - sound)) / (gamma - 1),
    pressure * pow(localSound / sound, (2 * gamma) / (gamma - 1)),
  ];
  const starSound = sound * pow(behind / pressure, (gamma - 1) / (2 * gamma));
  const soundOnRay = (ray: number): number => (2 * sound + (gamma - 1) * (ray - velocity)) / (gamma + 1);
  const star = expandedTo(starSound);
  return {
    kind: 'rarefaction',
    speed: (velocity + sound + star[1] + starSound) / 2,
    star,
    sample: (ray) => expandedTo(Math.min(sound, Math.max(starSound, soundOnRay(ray)))),
  };
}

export const mirror = ([density, velocity, pressure]: Primitive): Primitive => [density, -velocity, pressure];

export function solveRiemann(left: Primitive, right: Primitive, gamma: number): RiemannSolution {
  const wavesAt = (pressure: number) => [rightWave(mirror(left), pressure, gamma), rightWave(right, pressure, gamma)];
  /** How fast the two sides would part at a star pressure. It grows with the pressure. */
  const parting = (pressure: number): number => wavesAt(pressure).reduce((total, { star }) => total + star[1], 0);

  let [low, high] = [0, parting(0) >= 0 ? 0 : Math.max(left[2], right[2])];
  while (parting(high) < 0) high *= 2;
  for (let middle = high / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (parting(middle) < 0) low = middle;
    else high = middle;
  }

  const [leftWave, rightSide] = wavesAt(high);
  const contactSpeed = (rightSide.star[1] - leftWave.star[1]) / 2;
  return {
    starPressure: high,
    starStates: [mirror(leftWave.star), rightSide.star],
    waves: [
      ...(differ(high, left[2]) ? [{ kind: leftWave.kind, speed: -leftWave.speed }] : []),
      ...(differ(leftWave.star[0], rightSide.star[0]) ? [{ kind: 'contact', speed: contactSpeed } as const] : []),
      ...(differ(high, right[2]) ? [{ kind: rightSide.kind, speed: rightSide.speed }] : []),
    ],
    sample: (ray) => (ray < contactSpeed ? mirror(leftWave.sample(-ray)) : rightSide.sample(ray)),
  };
}
