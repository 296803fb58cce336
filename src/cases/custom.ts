/** A flow that the user types: its domain, the formulas of its initial state, and its edges. */
import { bounderOf } from '../formula/bounds';
import { evaluatorOf, type Place, parseFlowFormula } from '../formula/flow-formula';
import { mentions } from '../formula/syntax';
import type { BoundaryKind, Conditions, Point, Primitive } from '../solver/flow';
import { inPairs } from '../solver/grid';
import type { Case } from './case';
import { estimateScales } from './estimated-scales';
import { reynolds } from './parameters';

export const FORMULA_KEYS = ['rho0', 'u0', 'v0', 'p0'] as const;
export type FormulaKey = (typeof FORMULA_KEYS)[number];

export interface CustomFlow extends Readonly<Partial<Record<FormulaKey, string>>> {
  /** x0, x1 and, in two dimensions, y0, y1. */
  readonly domain?: readonly number[];
  /** Left, right and, in two dimensions, bottom, top. */
  readonly edges?: readonly BoundaryKind[];
}

/** What a link may leave out: gas at rest between open ends. */
export function customDefaults(
  domain: readonly number[] = [0, 1],
): CustomFlow & Required<Pick<CustomFlow, 'domain' | 'edges'>> {
  return {
    domain,
    rho0: '1',
    u0: '0',
    ...(domain.length > 2 && { v0: '0' }),
    p0: '1',
    edges: domain.map(() => 'open'),
  };
}

export function customCase(typed: CustomFlow): Case {
  const defaults = customDefaults(typed.domain);
  const extents = inPairs(defaults.domain);
  const box = { origin: extents.map(([low]) => low), size: extents.map(([low, high]) => high - low) };

  const conditions: Case['conditions'] = ({ gravity }, gamma): Conditions => {
    const formulas = FORMULA_KEYS.filter((key) => defaults[key]).map((key) =>
      parseFlowFormula(typed[key] ?? defaults[key] ?? ''),
    );
    const [evaluators, bounders] = [formulas.map(evaluatorOf), formulas.map(bounderOf)];
    const placeAt = ([x, y]: Point, t: number): Place => ({ x, y: extents.length > 1 ? y : 0, t, gamma });
    const given = (point: Point, time: number): Primitive => {
      const place = placeAt(point, time);
      return evaluators.map((evaluate) => evaluate(place));
    };
    const edges = typed.edges ?? defaults.edges;
    return {
      initial: (point) => given(point, 0),
      given,
      givenVariesInTime: edges.includes('given') && formulas.some((formula) => mentions(formula, 't')),
      givenBounds: (point, from, until) => bounders.map((bound) => bound(placeAt(point, from), until)),
      boundaries: inPairs(edges),
      gravity,
    };
  };

  return {
    label: 'Your own flow',
    watch: 'Type a flow as formulas, or draw bodies and patches of gas into it.',
    citation: 'Your own',
    ...box,
    cells: extents.length > 1 ? 128 : 200,
    ending: 0.2,
    parameters: {
      re: reynolds(),
      gravity: {
        label: 'Gravity',
        help: 'The acceleration along y, or along x in one dimension. Downwards is negative.',
        range: [-1e6, 1e6],
        unset: 'none',
      },
    },
    viscous: { prandtl: 0.73, referenceTemperature: 1 },
    conditions,
    scales: (values, gamma, endTime) => estimateScales(conditions(values, gamma), box, gamma, endTime),
  };
}
