/** A user's formula as a sensor like any other. */
import { COMMON_NAMES, type Dialect, functionsWhere } from '../../formula/check';
import { type Formula, literalOf, mentions, nodesOf } from '../../formula/syntax';
import { either, marginOf, opposite, type Truth, traceTest } from '../../formula/trace';
import { toTex } from '../../formula/typeset';
import { and, not, or, type Real, select } from '../../simd/value';
import { type Face, offsetFrom, type WaveSide } from '../face';
import { otherSide, type Side, soundSpeed, velocityOf } from '../gas';
import type { Input, PartParameter } from '../part';
import type { Reading, Sensor } from './sensor';

const [STENCIL, NEAR] = [
  [-2, 3],
  [-1, 2],
] as const;

/** What a sensor's formula may use. Each built-in sensor is a test, by its id. */
export const sensorDialect = (builtIn: Readonly<Record<string, Sensor>>): Dialect => ({
  names: {
    dx: { help: 'The cell size across the face' },
    ...COMMON_NAMES,
    ...Object.fromEntries(Object.entries(builtIn).map(([id, { summary }]) => [id, { help: summary, isTest: true }])),
    never: { help: 'Fires nowhere.', isTest: true },
  },
  cells: {
    rho: { help: 'Density', offsets: STENCIL },
    u: { help: 'Velocity across the face, from cell 0 to cell 1', offsets: STENCIL },
    v: { help: 'Velocity along the face', offsets: STENCIL },
    w: { help: 'The other velocity along the face, in 3D', offsets: STENCIL },
    p: { help: 'Pressure', offsets: STENCIL },
    c: { help: 'Speed of sound', offsets: STENCIL },
    div: { help: 'Divergence of the velocity', offsets: NEAR },
    curl: { help: 'Size of the vorticity', offsets: NEAR },
    wave: { help: 'The value of the wave being decided', offsets: STENCIL },
  },
  functions: functionsWhere(({ traced }) => traced),
  largestExponent: 16,
});

/** Further ones are compiled in, like any other number. */
const MOST_THRESHOLDS = 16;

/** The numbers that stand alone on one side of a comparison, from left to right. */
export const thresholdsOf = (formulas: readonly Formula[]): Formula[] =>
  formulas
    .flatMap(nodesOf)
    .flatMap((node) =>
      node.kind === 'compare' ? node.operands.filter((operand) => literalOf(operand) !== undefined) : [],
    )
    .sort((a, b) => a.from - b.from)
    .slice(0, MOST_THRESHOLDS);

/** Both sides of each comparison that a reading reports, in the order of its `compared`. */
export const comparisonsOf = (node: Formula): (readonly [Formula, Formula])[] => {
  if (node.kind === 'compare') return node.comparators.map((_, k) => [node.operands[k], node.operands[k + 1]]);
  return 'operands' in node ? node.operands.flatMap(comparisonsOf) : [];
};

function cellValue(face: Face, side: Side, name: string, k: number): Real {
  const offset = offsetFrom(side, k);
  const gas = face.gas(offset);
  const velocity = velocityOf(gas);
  const zero = face.gamma.constant(0);
  const values: Record<string, () => Real> = {
    rho: () => gas.state.density,
    // Seen from the right, the face lies the other way.
    u: () => (side === 'left' ? velocity[0] : velocity[0].neg()),
    v: () => velocity[1] ?? zero,
    w: () => velocity[2] ?? zero,
    p: () => gas.pressure,
    c: () => soundSpeed(gas, face.gamma),
    div: () => face.divergence(offset),
    curl: () => face.curl(offset),
  };
  return values[name]();
}

export interface FormulaSource {
  /** It fires where any of them holds. */
  readonly formulas: readonly Formula[];
  readonly builtIn: Readonly<Record<string, Sensor>>;
  /** Starts the keys of its thresholds. */
  readonly key: string;
  readonly flags: number;
}

/** Where a formula gives NaN, its value on a map lies at the top of the scale. */
const UNDEFINED_MARGIN = 1e6;

export function formulaSensor({ formulas, builtIn, key, flags }: FormulaSource): Sensor {
  const uses = (name: string): boolean => formulas.some((formula) => mentions(formula, name));
  const named = Object.keys(builtIn)
    .filter(uses)
    .map((id) => builtIn[id]);
  const thresholds = thresholdsOf(formulas);
  const own = thresholds.map(
    (node, index): PartParameter => ({
      key: `${key}.${index}`,
      label: 'Threshold',
      help: '',
      default: literalOf(node) ?? 0,
      range: [-Infinity, Infinity],
    }),
  );

  const readSide = (face: Face, side: Side, wave?: WaveSide): Reading => {
    const one = face.gamma.constant(1);
    const compared: [Real, Real][] = [];
    const everywhere: Truth = { must: one.gt(0), may: one.gt(0), margin: one.constant(2) };
    const value = (node: Formula): Real | undefined => {
      if (thresholds.includes(node)) return face.parameter(own[thresholds.indexOf(node)]);
      if (node.kind === 'cell')
        return node.name === 'wave' ? wave?.value(node.offset) : cellValue(face, side, node.name, node.offset);
      return node.kind === 'name' ? { gamma: face.gamma, dx: face.spacing }[node.name] : undefined;
    };
    const test = (id: string): Truth => {
      const sensor = builtIn[id];
      if (!sensor || sensor.sees === 'nothing') return sensor ? everywhere : opposite(everywhere);
      const reading = sensor.read(face, side, wave as WaveSide);
      return { must: reading.fires, may: reading.fires, margin: marginOf(reading.value, reading.threshold) };
    };
    const scope = { one, value, test, compared: (left: Real, right: Real): void => void compared.push([left, right]) };
    const { must, may, margin } = formulas.map((formula) => traceTest(formula, scope)).reduce(either);
    const isUndefined = and(may, not(must));
    // A margin beside a guard that fails may be NaN too, and must stay off the map.
    const shown = select(isUndefined, UNDEFINED_MARGIN, select(margin.ge(margin), margin, select(may, 2, 0)));
    return { value: shown, threshold: one, fires: may, compared, isUndefined };
  };

  const part = {
    label: 'Formula',
    name: 'the formula',
    summary: 'Fires where it holds, and where it gives NaN.',
    equation: formulas.map(toTex).join('\\;\\text{ or }\\;'),
    formulas,
    reads: [
      ...named.flatMap(({ reads = [] }) => reads),
      ...(uses('div') || uses('curl') ? (['velocityGradient'] as Input[]) : []),
    ],
    parameters: [...own, ...named.flatMap(({ parameters = [] }) => parameters)],
    flags,
  };
  if (uses('wave') || named.some(({ sees }) => sees === 'wave')) return { ...part, sees: 'wave', read: readSide };
  // It fires for both states if it holds from either side, so that its author need not care for symmetry.
  const read = (face: Face, side: Side): Reading => {
    const [here, across] = [side, otherSide(side)].map((from) => readSide(face, from));
    return { ...here, fires: side === 'left' ? or(here.fires, across.fires) : or(across.fires, here.fires) };
  };
  return { ...part, sees: 'face', read };
}
