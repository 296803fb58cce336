import { type Primitive, soundSpeedOf } from '../solver/flow';
import { allBoundaries, type Case, type Preset, spanOf } from './case';
import { solveRiemann } from './exact-riemann';
import { StateParameters, split } from './parameters';

const states = new StateParameters(['rho', 'u', 'p'], { L: 'left', R: 'right' });

const preset = (left: Primitive, right: Primitive, endTime: number): Preset => ({
  endTime,
  values: { ...states.toValues([left, right]), x0: 0.5 },
});

/** Toro's five tests (2009, table 4.1). */
const TORO = [
  preset([1, 0, 1], [0.125, 0, 0.1], 0.25),
  preset([1, -2, 0.4], [1, 2, 0.4], 0.15),
  preset([1, 0, 1000], [1, 0, 0.01], 0.012),
  preset([1, 0, 0.01], [1, 0, 100], 0.035),
  preset([5.99924, 19.5975, 460.894], [5.99242, -6.19633, 46.095], 0.035),
];

const tube = {
  origin: [0],
  size: [1],
  cells: 200,
  parameters: { ...states.parameters, x0: split('x') },
  conditions(values) {
    const [left, right] = states.toStates(values);
    return { initial: ([x]) => (x < values.x0 ? left : right), boundaries: allBoundaries('open', 1) };
  },
  scales(values, gamma) {
    const [left, right] = states.toStates(values);
    const all = [left, right, ...solveRiemann(left, right, gamma).starStates];
    const machNumbers = all.map((state) => Math.abs(state[1]) / soundSpeedOf(state, gamma));
    return {
      density: spanOf(all.map(([density]) => density)),
      pressure: spanOf(all.map(([, , pressure]) => pressure)),
      speed: Math.max(...all.map(([, velocity]) => Math.abs(velocity))),
      velocity: spanOf(all.map(([, velocity]) => velocity)),
      mach: Math.max(...machNumbers.filter(Number.isFinite)),
    };
  },
  exact(values, gamma) {
    const [left, right] = states.toStates(values);
    const { sample } = solveRiemann(left, right, gamma);
    return ([x], time) => (time > 0 ? sample((x - values.x0) / time) : x < values.x0 ? left : right);
  },
  waves(values, gamma, time) {
    const [left, right] = states.toStates(values);
    return solveRiemann(left, right, gamma).waves.map(({ kind, speed }) => ({ kind, x: values.x0 + speed * time }));
  },
} satisfies Partial<Case>;

export const sod: Case = {
  ...tube,
  label: 'Sod’s shock tube',
  watch: 'A rarefaction, a contact and a shock. Which sensor sees which?',
  citation: 'Sod 1978',
  ending: () => ({ ...TORO[0], endTime: 0.2 }),
};

export const lax: Case = {
  ...tube,
  label: 'Lax’s shock tube',
  watch: 'A strong contact close behind the shock: watch the plateau between them.',
  citation: 'Lax 1954',
  ending: () => preset([0.445, 0.698, 3.528], [0.5, 0, 0.571], 0.14),
};

export const doubleRarefaction: Case = {
  ...tube,
  label: 'Double rarefaction',
  watch: 'The gas pulls apart towards vacuum, and the safeguard has to step in.',
  citation: 'Einfeldt, Munz, Roe and Sjögreen 1991',
  ending: () => TORO[1],
};

export const strongShock: Case = {
  ...tube,
  label: 'Strong shock',
  watch: 'A pressure ratio of 100,000 drives a thin slab of dense gas.',
  citation: 'Toro 2009',
  ending: () => TORO[2],
};

export const toro: Case = {
  ...tube,
  label: 'Toro’s five tubes',
  watch: 'The textbook set, each against its exact solution.',
  citation: 'Toro 2009',
  parameters: {
    config: {
      label: 'Test',
      help: 'The number in Toro’s table 4.1.',
      range: [1, TORO.length],
      default: 5,
      choosesPreset: true,
    },
    ...tube.parameters,
  },
  ending: ({ config }) => TORO[config - 1],
};

export const shockTube: Case = {
  ...sod,
  label: 'Your own shock tube',
  watch: 'Type any two states, and compare with the exact solution.',
  citation: 'Starts from Sod 1978',
  // With defaults of their own, the states are spelled out in every link.
  parameters: Object.fromEntries(
    Object.entries(tube.parameters).map(([key, parameter]) => [key, { ...parameter, default: TORO[0].values[key] }]),
  ),
  ending: 0.2,
};
