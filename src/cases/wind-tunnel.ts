/** What the flows past a body share: a stream from the left whose speed of sound is 1. */

import { pow } from '../formula/exponentials';
import type { BoundaryKind, Conditions, Primitive } from '../solver/flow';
import type { CaseParameter, Range, Scales } from './case';
import { behindShock } from './normal-shock';

export const streamMach = (value: number, range: Range): CaseParameter => ({
  label: 'Mach number',
  help: 'The speed of the oncoming stream, over its speed of sound.',
  range,
  default: value,
});

export const stream = (mach: number, gamma: number): Primitive => [gamma, mach, 0, 1];

export function tunnel(mach: number, gamma: number, floor: BoundaryKind, roof: BoundaryKind): Conditions {
  const oncoming = stream(mach, gamma);
  // A subsonic stream feels what lies downstream, and would drift between open ends.
  const held = (kind: BoundaryKind): BoundaryKind => (kind === 'open' && mach < 1 ? 'given' : kind);
  return {
    initial: () => oncoming,
    given: () => oncoming,
    boundaries: [
      ['given', held('open')],
      [held(floor), held(roof)],
    ],
  };
}

/** Up to the state at a blunt nose, where the stream comes to rest. */
export function bluntScales(mach: number, gamma: number): Scales {
  const { density, pressure, gasSpeed } = behindShock(Math.max(1, mach), gamma, 1, gamma);
  const speed = mach - gasSpeed;
  const heating = 1 + ((gamma - 1) / 2) * ((speed * speed * density) / (gamma * pressure));
  const compression = pow(heating, 1 / (gamma - 1));
  const withRoom = (oncoming: number, nose: number): Range => [
    Math.max(0, oncoming - 6 * (nose - oncoming)),
    nose + 0.25 * (nose - oncoming),
  ];
  return {
    density: withRoom(gamma, density * compression),
    pressure: withRoom(1, pressure * compression * heating),
    speed: 1.6 * mach,
    mach: 1.6 * mach,
  };
}
