/** The built-in flows in the language of typed ones, so that any can be a starting point. A test holds each to its case. */
import type { BoundaryKind, Point, Primitive } from '../solver/flow';
import { FORMULA_KEYS } from './custom';
import { LAYER_STEEPNESS, pressureAtMach, SEED_SPEED } from './double-shear';
import { caseOf, flowOf, type Problem, wholeGrid } from './problem';
import type { CaseId } from './registry';

type Term = string | number;
/** ρ, u, (v,) p. */
type Formulas = readonly Term[];

interface Source {
  readonly values: Problem['values'];
  /** The case's own initial state at a point, for the parts of it that are uniform. */
  at(...point: Point): Primitive;
}

const where = (test: string, inside: Formulas, outside: Formulas): Formulas =>
  inside.map((term, k) => (term === outside[k] ? term : `if(${test}, ${term}, ${outside[k]})`));

const tube = ({ values: { x0 }, at }: Source): Formulas => where(`x < ${x0}`, at(-Infinity), at(Infinity));
const stream = ({ at }: Source): Formulas => at(0, 0);

function vortex(spin: string, cooling: string, velocity: Formulas): Formulas {
  const temperature = `(1 - ${cooling}*(${spin})^2)`;
  return [`${temperature}^(1/(gamma-1))`, ...velocity, `${temperature}^(gamma/(gamma-1))`];
}

/** The double Mach reflection is not here, since its floor is of two kinds. Nor are the 3D flows. */
const FORMULAS: Partial<Record<CaseId, (source: Source) => Formulas>> = {
  ...Object.fromEntries(
    ['sod', 'lax', 'double-rarefaction', 'strong-shock', 'toro', 'shock-tube'].map((id) => [id, tube]),
  ),
  ...Object.fromEntries(['wedge', 'diamond', 'step'].map((id) => [id, stream])),
  contact: ({ at }) => where('0.25 < x < 0.75', at(0.5), at(0)),
  blast: ({ at }) => where('x < 0.1', at(0), where('x < 0.9', at(0.5), at(1))),
  'shu-osher': ({ values, at }) => where('x < -4', at(-5), [`1 + ${values.amplitude}*sin(5*x)`, 0, 1]),
  'density-wave': ({ values }) => [`1 + ${values.amplitude}*sin(2*pi*(x + y))`, 1, 1, 1],
  'kelvin-helmholtz': ({ values: { ratio, amplitude } }) => {
    const seed = `${amplitude}*sin(4*pi*x)*(exp(-((y-0.75)/0.05)^2) + exp(-((y-0.25)/0.05)^2))`;
    return where('0.25 < y <= 0.75', [ratio, 0.5, seed, 2.5], [1, -0.5, seed, 2.5]);
  },
  'double-shear': ({ values: { ratio, mach } }) => {
    const u = `tanh(${LAYER_STEEPNESS}*(0.25 - abs(y - 0.5)))`;
    return [`1 + ${(ratio - 1) / 2}*(1 + ${u})`, u, `${SEED_SPEED}*cos(2*pi*x)`, pressureAtMach(mach)];
  },
  'richtmyer-meshkov': ({ values, at }) =>
    where(`x < 2.9 - ${values.amplitude}*cos(2*pi*y)`, at(0, 0), where('x < 3.2', at(3.195, 0), at(4, 0))),
  'rayleigh-taylor': ({ values: { ratio, amplitude } }) => {
    const [density, pressure] = where(
      'y < 0.5',
      [ratio, `1 + ${ratio}*max(y, 0)`],
      [1, `${(ratio + 1) / 2} + min(y, 1)`],
    );
    return [density, 0, `if(0 < y < 1, -${amplitude}*sqrt(5*${pressure}/(3*${density}))*cos(8*pi*x), 0)`, pressure];
  },
  riemann: ({ values: { x0, y0 }, at }) =>
    where(`y > ${y0}`, where(`x > ${x0}`, at(2, 2), at(-1, 2)), where(`x > ${x0}`, at(2, -1), at(-1, -1))),
  'shock-bubble': ({ at }) => where('x < 0.05', at(0, 0), where('hypot(x - 0.25, y) < 0.15', at(0.25, 0), at(1, 0))),
  'viscous-tube': ({ at }) => where('x < 0.5', at(0, 0), at(1, 0)),
  implosion: ({ at }) => where('x + y < 0.149999999999', at(0, 0), at(1, 1)),
  cylinder: ({ at }) => where('t == 0 and 0 < x < 2.4 and abs(y) < 0.8', at(0, 0), at(0, 0).with(2, 0)),
  corner: ({ at }) => where('x < 0.15', at(0, 1), at(1, 1)),
  sedov: () => [1, 0, 0, '1e-5 + (gamma-1)*0.311357/(pi*0.03^2)*exp(-(x^2 + y^2)/0.03^2)'],
  'isentropic-vortex': ({ values }) => {
    const spin = `${values.amplitude}/(2*pi)*exp((1 - x^2 - y^2)/2)`;
    return vortex(spin, '(gamma-1)/(2*gamma)', [`1 - y*${spin}`, `1 + x*${spin}`]);
  },
  'shock-vortex': ({ values, at }) => {
    const spin = `${values.amplitude}*exp(0.204*(1 - ((x-0.25)^2 + (y-0.5)^2)/0.05^2))`;
    const ahead = at(-9, 0);
    const swirling = vortex(spin, '(gamma-1)/(0.816*gamma)', [
      `${ahead[1]} + (y-0.5)/0.05*${spin}`,
      `-(x-0.25)/0.05*${spin}`,
    ]);
    return where('x < 0.5', where('x < 0', ahead, swirling), at(1, 0));
  },
};

export const hasFormulas = ({ case: id }: Problem): boolean => id in FORMULAS;

/** The same problem as a typed flow. */
export function asCustom(problem: Problem): Problem {
  const { values, nx, tEnd, gamma, viscosity = 'constant', heavy, light, compressed } = problem;
  const { origin, size, cells } = wholeGrid(problem);
  const { initial, boundaries, gravity } = flowOf({
    ...problem,
    heavy: undefined,
    light: undefined,
    compressed: undefined,
  });
  const formulas = FORMULAS[problem.case]?.({ values, at: (...point) => initial(point) }) ?? [];
  const keys = FORMULA_KEYS.filter((key) => key !== 'v0' || cells.length > 1);
  const bodies = [...(caseOf(problem).bodies?.(values) ?? []), ...(problem.bodies ?? [])];
  return {
    case: 'custom',
    ...{ nx, ny: cells[1], tEnd, gamma, viscosity, heavy, light, compressed },
    domain: origin.flatMap((low, axis) => [low, Number((low + size[axis]).toPrecision(14))]),
    ...Object.fromEntries(keys.map((key, k) => [key, `${formulas[k]}`])),
    edges: boundaries.flat() as BoundaryKind[],
    bodies: bodies.length > 0 ? bodies : undefined,
    values: { ...(values.re && { re: values.re }), ...(gravity && { gravity }) },
  };
}
