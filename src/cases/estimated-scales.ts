/** Colour ranges for a flow that nobody has run before, from its initial state, its inflows, and the waves that these will make. */
import { group, max, min, pairs } from 'd3-array';
import { type Boundary, type Conditions, type Flow, isWall, type Primitive, soundSpeedOf } from '../solver/flow';
import { type Grid, indices, spacing } from '../solver/grid';
import type { Range, Scales } from './case';
import { mirror, solveRiemann } from './exact-riemann';
import { type Sample, sampleInitialState } from './samples';

export const SAMPLES = 4096;
/** Of all the meetings between two states, only so many of the most violent are solved. */
const MOST_MEETINGS = 48;
/** How often in a run an inflow is looked at. */
const INFLOW_TIMES = 32;
/** Room at each end of a range, as a share of it. */
const MARGIN = 0.08;

/** Two states side by side, each as ρ, the velocity along their axis and p. */
export type Meeting = [Primitive, Primitive];

const along = (axis: number, state: Primitive): Primitive => [state[0], state[1 + axis], state[state.length - 1]];

export const extentOf = (values: readonly number[]): Range => [min(values) ?? 0, max(values) ?? 1];

export const shockedDensity = (density: number, pressureRatio: number, gamma: number): number =>
  (density * ((gamma + 1) * pressureRatio + gamma - 1)) / ((gamma - 1) * pressureRatio + gamma + 1);
const isUsable = (state: Primitive): boolean => state.every(Number.isFinite) && state[0] > 0 && state[2] > 0;

/** The pairs of states that will meet along an axis: near ones, far ones, and each with its image in a wall. */
function meetings(samples: readonly Sample[], axis: number, [low, high]: readonly Boundary[]): Meeting[] {
  return [...group(samples, ({ point }) => point[1 - axis]).values()].flatMap((line) => {
    const states = line.map(({ state }) => along(axis, state));
    const spaced = (stride: number): Primitive[] => states.filter((_, k) => k % stride === 0);
    const sparse = spaced(Math.ceil(states.length / 16));
    return [
      ...pairs(states),
      ...pairs(sparse),
      ...pairs(spaced(Math.ceil(states.length / 4))),
      ...pairs(low === 'periodic' ? [states[states.length - 1], states[0]] : []),
      ...sparse.flatMap((state) => pairs(isWall(low) ? [mirror(state), state] : [])),
      ...sparse.flatMap((state) => pairs(isWall(high) ? [state, mirror(state)] : [])),
    ];
  });
}

export const meetingsIn = (samples: readonly Sample[], boundaries: Conditions['boundaries']): Meeting[] =>
  boundaries.flatMap((ends, axis) => meetings(samples, axis, ends));

/** What comes in over the given edges during the run, each with the gas that starts beside it. */
export function inflowMeetings(
  { given, boundaries, grid, endTime }: Conditions & Pick<Flow, 'grid' | 'endTime'>,
  samples: readonly Sample[],
): Meeting[] {
  if (!given) return [];
  return boundaries.flatMap((ends, axis) => {
    const outermost = extentOf(samples.map(({ point }) => point[axis]));
    return ends.flatMap((boundary, end) => {
      const beyond = grid.origin[axis] + end * grid.size[axis] + (end - 0.5) * spacing(grid, axis);
      const beside = boundary === 'given' ? samples.filter(({ point }) => point[axis] === outermost[end]) : [];
      return beside.flatMap(({ point, state }) =>
        indices(INFLOW_TIMES).map((k): Meeting => {
          const outside = along(axis, given(point.with(axis, beyond), (k * endTime) / INFLOW_TIMES));
          return end === 0 ? [outside, along(axis, state)] : [along(axis, state), outside];
        }),
      );
    });
  });
}

/** The states behind the waves that meetings make. */
export function statesBehind(all: readonly Meeting[], gamma: number): Primitive[] {
  const distinct = new Map(all.map((pair) => [`${pair}`, pair]));
  const violence = ([left, right]: readonly Primitive[]): number =>
    Math.abs(left[1] - right[1]) / Math.min(soundSpeedOf(left, gamma), soundSpeedOf(right, gamma)) +
    Math.abs(Math.log(left[2] / right[2]));
  return [...distinct.values()]
    .filter((pair) => Number.isFinite(violence(pair)))
    .sort((one, other) => violence(other) - violence(one))
    .slice(0, MOST_MEETINGS)
    .flatMap(([left, right]) => solveRiemann(left, right, gamma).starStates);
}

export function withMargin([low, high]: Range, swirl: number): Range {
  const room = MARGIN * (high - low);
  return [Math.max(0, low * (1 - swirl) - room), high + room];
}

export function estimateScales(conditions: Conditions, box: Omit<Grid, 'cells'>, gamma: number, endTime = 0): Scales {
  const grid = { ...box, cells: box.size.map(() => Math.round(SAMPLES ** (1 / box.size.length))) };
  const samples = sampleInitialState({ grid, initial: conditions.initial }, SAMPLES);
  const atStart = samples.map(({ state }) => [state[0], Math.hypot(...state.slice(1, -1)), state[state.length - 1]]);
  const inflows = inflowMeetings({ ...conditions, grid, endTime }, samples).filter((pair) => pair.every(isUsable));
  const behind = [...statesBehind(meetingsIn(samples, conditions.boundaries), gamma), ...statesBehind(inflows, gamma)];
  // A shock goes on into gas of any density, and raises it in the same proportion.
  const strongest = max(behind, ([, , pressure]) => pressure) ?? 0;
  const shocked = atStart.map(([density, speed, pressure]) => [
    shockedDensity(density, Math.max(1, strongest / pressure), gamma),
    speed,
    pressure,
  ]);
  // Gas that streams in may arrive as it is. From a reservoir at rest come only its waves.
  const streams = inflows.flat().filter(([, velocity]) => velocity !== 0);
  const states = [...atStart, ...streams, ...behind, ...shocked];

  const slowSound = min(atStart, (state) => soundSpeedOf(state, gamma)) ?? 1;
  const falling = Math.sqrt(Math.abs(conditions.gravity ?? 0) * (box.size.at(-1) ?? 1)) / 2;
  const speed = (1 + MARGIN) * (max(states, ([, velocity]) => Math.abs(velocity)) ?? 0) + falling || slowSound;
  // Where layers slide past each other, the cores of their vortices are thinner than any gas at the start.
  const sliding =
    max(box.size.keys(), (axis) =>
      extentOf(samples.map(({ state }) => state[1 + axis])).reduce((low, high) => high - low),
    ) ?? 0;
  const swirl = box.size.length > 1 ? Math.min(1, (sliding / slowSound) ** 2 / 3) : 0;
  return {
    density: withMargin(extentOf(states.map(([density]) => density)), swirl),
    pressure: withMargin(extentOf(states.map(([, , pressure]) => pressure)), swirl),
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
