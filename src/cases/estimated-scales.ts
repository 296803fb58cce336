/** Colour ranges for a flow that nobody has run before, from its initial state and the waves that this will make. */
import { group, max, min } from 'd3-array';
import type { Conditions } from '../solver/flow';
import type { Grid } from '../solver/grid';
import type { Range, Scales } from './case';
import { type Sample, sampleInitialState } from './samples';

const SAMPLES = 4096;
/** Room at each end of a range, as a share of it. */
const MARGIN = 0.08;

const extentOf = (values: readonly number[]): Range => [min(values) ?? 0, max(values) ?? 1];

/** The speed at which gas is squeezed or pulled apart: half the change of a velocity along its own axis, or all of it at a wall. */
function pistonSpeed(samples: readonly Sample[], { boundaries }: Conditions): number {
  const speeds = boundaries.flatMap((ends, axis) =>
    [...group(samples, ({ point }) => point[1 - axis]).values()].map((line) => {
      const [low, high] = extentOf(line.map(({ state }) => state[1 + axis]));
      return ends.some((kind) => kind === 'slip-wall' || kind === 'no-slip-wall')
        ? Math.max(-low, high)
        : (high - low) / 2;
    }),
  );
  return max(speeds) ?? 0;
}

function withMargin([low, high]: Range, swirl: number): Range {
  const room = MARGIN * (high - low);
  return [Math.max(0, low * (1 - swirl) - room), high + room];
}

export function estimateScales(conditions: Conditions, box: Omit<Grid, 'cells'>, gamma: number): Scales {
  const grid = { ...box, cells: box.size.map(() => Math.round(SAMPLES ** (1 / box.size.length))) };
  const samples = sampleInitialState({ grid, initial: conditions.initial }, SAMPLES);
  const gases = samples.map(({ state }) => {
    const [density, pressure] = [state[0], state[state.length - 1]];
    return {
      density,
      pressure,
      sound: Math.sqrt((gamma * pressure) / density),
      speed: Math.hypot(...state.slice(1, -1)),
    };
  });
  const piston = pistonSpeed(samples, conditions);
  const [least, most] = extentOf(gases.map(({ pressure }) => pressure));

  // Each gas may be shocked, by that piston or by the gas at high pressure, or expand without loss.
  const extremes = gases.flatMap(({ density, pressure, sound }) => {
    const quarter = ((gamma + 1) * piston) / 4;
    const squeezed =
      Math.max(pressure + density * piston * (quarter + Math.hypot(quarter, sound)), (least + most) / 2) / pressure;
    const pulled = Math.max(0, 1 - ((gamma - 1) * piston) / (2 * sound)) ** ((2 * gamma) / (gamma - 1));
    const eased = Math.min(pulled, least / pressure);
    return [
      {
        pressure: pressure * squeezed,
        density: (density * ((gamma + 1) * squeezed + gamma - 1)) / ((gamma - 1) * squeezed + gamma + 1),
      },
      { pressure: pressure * eased, density: density * eased ** (1 / gamma) },
    ];
  });

  const [slowSound] = extentOf(gases.map(({ sound }) => sound));
  const driven =
    max(gases, ({ density, pressure, sound }) => Math.min(2 * sound, (pressure - least) / (density * sound))) ?? 0;
  const speed =
    (max(gases, (gas) => gas.speed) ?? 0) +
      1.5 * driven +
      Math.sqrt(Math.abs(conditions.gravity ?? 0) * (box.size.at(-1) ?? 1)) / 2 || slowSound;
  // Where layers slide past each other, the cores of their vortices are thinner than any gas at the start.
  const sliding =
    max(box.size.keys(), (axis) =>
      extentOf(samples.map(({ state }) => state[1 + axis])).reduce((low, high) => high - low),
    ) ?? 0;
  const swirl = box.size.length > 1 ? Math.min(1, (sliding / slowSound) ** 2 / 3) : 0;
  return {
    density: withMargin(extentOf(extremes.map(({ density }) => density)), swirl),
    pressure: withMargin(extentOf(extremes.map(({ pressure }) => pressure)), swirl),
    speed,
    mach: Math.min(10, speed / slowSound),
  };
}

/** A stream that meets a body comes to rest at its nose, and thins out behind it. */
export function withBodies(scales: Scales, conditions: Conditions, box: Omit<Grid, 'cells'>, gamma: number): Scales {
  const walled = estimateScales(
    { ...conditions, boundaries: conditions.boundaries.map(() => ['slip-wall', 'slip-wall']) },
    box,
    gamma,
  );
  const union = (one: Range, other: Range): Range => [Math.min(one[0], other[0]), Math.max(one[1], other[1])];
  return {
    ...scales,
    density: union(scales.density, walled.density),
    pressure: union(scales.pressure, walled.pressure),
    velocity: undefined,
  };
}
