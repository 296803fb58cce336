/** Supersonic streams past sharp bodies, and the straight shocks that they make. */

import { tan } from '../formula/trigonometry';
import type { Case, CaseParameter, KnownAnswer, Scales, Values } from './case';
import { behindShock } from './normal-shock';
import type { Vertex } from './shapes';
import { bluntScales, streamMach, tunnel } from './wind-tunnel';

const TIP = 0.3;

const turningAngle = (value: number): CaseParameter => ({
  label: 'Angle',
  help: 'How far the body turns the stream, in degrees. Past a limit that rises with the Mach number, the shock detaches.',
  range: [1, 30],
  default: value,
});

const slopeOf = (degrees: number): number => tan((degrees * Math.PI) / 180);

/** The weak solution β of the θ–β–M relation, in radians, if the shock is attached. */
export function obliqueShockAngle({ mach, angle }: Values, gamma: number): number | undefined {
  const turning = (beta: number): number =>
    (2 * ((mach * Math.sin(beta)) ** 2 - 1)) / (Math.tan(beta) * (mach ** 2 * (gamma + Math.cos(2 * beta)) + 2));
  for (let beta = Math.asin(1 / mach); beta < Math.PI / 2; beta += 1e-4)
    if (turning(beta) >= slopeOf(angle)) return beta;
  return undefined;
}

/** The shocks from the tip, as far as a distance downstream, on one side or both. */
function tipShocks(values: Values, gamma: number, length: number, sides: readonly number[]): KnownAnswer | undefined {
  const beta = obliqueShockAngle(values, gamma);
  if (beta === undefined) return undefined;
  return {
    label: `Oblique-shock theory: ${((beta * 180) / Math.PI).toFixed(1)}°`,
    curves: sides.map((side): Vertex[] => [
      [TIP, 0],
      [TIP + length, side * length * Math.tan(beta)],
    ]),
  };
}

function sharpScales(values: Values, gamma: number, expands: boolean): Scales {
  const beta = obliqueShockAngle(values, gamma);
  if (beta === undefined) return bluntScales(values.mach, gamma);
  const { density, pressure } = behindShock(values.mach * Math.sin(beta), gamma, 1, gamma);
  const withRoom = (oncoming: number, behind: number): [number, number] => [
    Math.max(0, oncoming - (expands ? 1.2 : 0.25) * (behind - oncoming)),
    behind + 0.3 * (behind - oncoming),
  ];
  return {
    density: withRoom(gamma, density),
    pressure: withRoom(1, pressure),
    speed: 1.2 * values.mach,
    mach: 1.4 * values.mach,
  };
}

export const wedge: Case = {
  label: 'Wedge',
  watch: 'A supersonic stream turns through one straight shock, at the angle that theory gives.',
  citation: 'Ames Research Staff 1953 (NACA report 1135)',
  origin: [0, 0],
  size: [1.5, 1],
  cells: 180,
  // Sound that runs against the stream takes this long to leave.
  ending: 2.5,
  parameters: { mach: streamMach(2, [1.2, 8]), angle: turningAngle(15) },
  conditions: ({ mach }, gamma) => tunnel(mach, gamma, 'slip-wall', 'open'),
  // It reaches below the floor, so that the cells at its tip see one straight surface.
  bodies: ({ angle }) => [
    { kind: 'polygon', numbers: [TIP - 1, -slopeOf(angle), TIP + 2, -slopeOf(angle), TIP + 2, 2 * slopeOf(angle)] },
  ],
  known: (values, gamma) => tipShocks(values, gamma, 1.2, [1]),
  scales: (values, gamma) => sharpScales(values, gamma, false),
};

const HALF_CHORD = 0.4;

export const diamond: Case = {
  label: 'Diamond aerofoil',
  watch: 'Shocks at the nose and the tail, and an expansion fan from each shoulder.',
  citation: 'Ames Research Staff 1953 (NACA report 1135)',
  origin: [0, -0.6],
  size: [1.8, 1.2],
  cells: 180,
  ending: 1.5,
  parameters: { mach: streamMach(2, [1.2, 8]), angle: turningAngle(10) },
  conditions: ({ mach }, gamma) => tunnel(mach, gamma, 'open', 'open'),
  bodies({ angle }) {
    const [shoulder, thickness] = [TIP + HALF_CHORD, HALF_CHORD * slopeOf(angle)];
    return [
      { kind: 'polygon', numbers: [TIP, 0, shoulder, -thickness, shoulder + HALF_CHORD, 0, shoulder, thickness] },
    ];
  },
  // Further out, the fan from the shoulder bends the shock.
  known: (values, gamma) => tipShocks(values, gamma, 1.5 * HALF_CHORD, [1, -1]),
  scales: (values, gamma) => sharpScales(values, gamma, true),
};
