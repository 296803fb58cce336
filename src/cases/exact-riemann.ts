/** The exact solution of the one-dimensional Riemann problem, vacuum included (Toro 2009, chapter 4). */
import type { Primitive } from '../solver/flow';
import { behindShock } from './normal-shock';

export interface RiemannSolution {
  /** Zero where the two rarefactions leave a vacuum. */
  readonly starPressure: number;
  /** The states just left and right of the contact. */
  readonly starStates: readonly [Primitive, Primitive];
  /** The state along the ray x/t. */
  sample(ray: number): Primitive;
}

/** The outer wave that runs to the right into a state, leaving a pressure behind it. The left one is its mirror image. */
function rightWave(
  [density, velocity, pressure]: Primitive,
  behind: number,
  gamma: number,
): { star: Primitive; sample(ray: number): Primitive } {
  const ahead = [density, velocity, pressure];
  if (behind > pressure) {
    const mach = Math.sqrt(((gamma + 1) * (behind / pressure) + gamma - 1) / (2 * gamma));
    const shock = behindShock(mach, density, pressure, gamma);
    const star = [shock.density, velocity + shock.gasSpeed, behind];
    return { star, sample: (ray) => (ray > velocity + shock.shockSpeed ? ahead : star) };
  }
  const sound = Math.sqrt((gamma * pressure) / density);
  const expandedTo = (localSound: number): Primitive => [
    density * (localSound / sound) ** (2 / (gamma - 1)),
    velocity + (2 * (localSound - sound)) / (gamma - 1),
    pressure * (localSound / sound) ** ((2 * gamma) / (gamma - 1)),
  ];
  const starSound = sound * (behind / pressure) ** ((gamma - 1) / (2 * gamma));
  const soundOnRay = (ray: number): number => (2 * sound + (gamma - 1) * (ray - velocity)) / (gamma + 1);
  return {
    star: expandedTo(starSound),
    sample: (ray) => expandedTo(Math.min(sound, Math.max(starSound, soundOnRay(ray)))),
  };
}

const mirror = ([density, velocity, pressure]: Primitive): Primitive => [density, -velocity, pressure];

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
    sample: (ray) => (ray < contactSpeed ? mirror(leftWave.sample(-ray)) : rightSide.sample(ray)),
  };
}
