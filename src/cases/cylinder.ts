import { indices } from '../solver/grid';
import type { Case, KnownAnswer } from './case';
import { amplitude } from './parameters';
import type { Vertex } from './shapes';
import { bluntScales, stream, streamMach, tunnel } from './wind-tunnel';

const [CENTRE, RADIUS, HALF_HEIGHT] = [0.6, 0.15, 0.8];
/** By then the stream has passed through the tunnel about twice. */
const DISTANCE_TRAVELLED = 4.5;

/** Billig's (1967) hyperbola, a fit to experiments in air. */
function billigShock(mach: number): KnownAnswer {
  const standOff = RADIUS * 0.386 * Math.exp(4.67 / mach ** 2);
  const noseRadius = RADIUS * 1.386 * Math.exp(1.8 / (mach - 1) ** 0.75);
  const cotangentSquared = mach ** 2 - 1;
  const shock = indices(81).map((k): Vertex => {
    const y = HALF_HEIGHT * (k / 40 - 1);
    const sweep = noseRadius * cotangentSquared * (Math.sqrt(1 + y ** 2 / (noseRadius ** 2 * cotangentSquared)) - 1);
    return [CENTRE - RADIUS - standOff + sweep, y];
  });
  return { label: 'Billig’s fit to experiments', curves: [shock] };
}

export const cylinder: Case = {
  label: 'Cylinder in a wind tunnel',
  watch: 'A bow shock in front and vortices behind: the Ducros sensor is there to tell them apart.',
  citation: 'Billig 1967',
  origin: [0, -HALF_HEIGHT],
  size: [2.4, 2 * HALF_HEIGHT],
  cells: 192,
  ending: ({ mach }) => ({ endTime: Number((DISTANCE_TRAVELLED / mach).toPrecision(2)), values: {} }),
  parameters: {
    mach: streamMach(3, [0.3, 8]),
    amplitude: amplitude(
      0.05,
      0.5,
      'A cross-wind at the start, as a share of the stream. Without it the wake stays symmetric.',
    ),
  },
  conditions(values, gamma) {
    const start = stream(values.mach, gamma).with(2, values.amplitude * values.mach);
    return { ...tunnel(values.mach, gamma, 'open', 'open'), initial: () => start };
  },
  bodies: () => [{ kind: 'circle', numbers: [CENTRE, 0, RADIUS] }],
  // Below Mach 1.6, the shock would stand outside the tunnel.
  known: ({ mach }, gamma) => (mach >= 1.6 && gamma === 1.4 ? billigShock(mach) : undefined),
  scales: ({ mach }, gamma) => bluntScales(mach, gamma),
};
