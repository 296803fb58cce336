/** The keys of a typed flow, and why one may not be able to run. */
import { FORMULA_KEYS, type FormulaKey } from '../../cases/custom';
import { flowOf, type Problem } from '../../cases/problem';
import { sampleInitialState } from '../../cases/samples';
import { parseFlowFormula } from '../../formula/flow-formula';
import type { BoundaryKind, Point } from '../../solver/flow';
import { cellCentre, indices, inPairs } from '../../solver/grid';
import { GHOSTS } from '../../solver/kernel/slots';
import { formatNumber, formatPoint } from '../advice/describe';
import { BadValue, type Codec, choice, list, number, readingFormula } from './codecs';

export const DOMAIN_END = number(-1e6, 1e6);
const LEAST_SIZE = 1e-6;

export const domainCodec: Codec<readonly number[]> = {
  allowed: `x0:x1 or x0:x1:y0:y1, each ${DOMAIN_END.allowed}, and each pair rising`,
  read(text) {
    const ends = text.split(':').map(DOMAIN_END.read);
    if (ends.length !== 2 && ends.length !== 4) throw new BadValue('does not have 2 or 4 parts');
    if (inPairs(ends).some(([low, high]) => !(high - low >= LEAST_SIZE))) throw new BadValue('is empty');
    return ends;
  },
  write: (ends) => ends.map(DOMAIN_END.write).join(':'),
};

export const flowFormulaCodec: Codec<string> = {
  allowed: 'a formula in x, y and t',
  isVerbatim: true,
  read(text) {
    readingFormula(() => parseFlowFormula(text));
    return text.trim();
  },
  write: (text) => text,
};

export const EDGE_LABELS: Record<BoundaryKind, string> = {
  open: 'Open',
  periodic: 'Periodic',
  given: 'Given by the formulas',
  'slip-wall': 'Slip wall',
  'no-slip-wall': 'No-slip wall',
};
export const EDGE_NAMES = ['left', 'right', 'bottom', 'top'] as const;
export const edgesCodec = list(choice(Object.keys(EDGE_LABELS) as BoundaryKind[]), 2, 4);

export const formulaKeysOf = ({ domain = [] }: Problem): FormulaKey[] =>
  FORMULA_KEYS.filter((key) => key !== 'v0' || domain.length > 2);

export interface FlowFault {
  readonly message: string;
  /** The key that a default must stand in for. */
  readonly key: FormulaKey | 'edges';
  readonly point?: Point;
}

function edgeFault({ edges = [], domain = [] }: Problem): FlowFault | undefined {
  if (edges.length !== domain.length)
    return {
      key: 'edges',
      message: `edges has ${edges.length} entries, and the domain has ${domain.length} edges. List them as ${EDGE_NAMES.slice(0, domain.length)}.`,
    };
  const lone = edges.findIndex((kind, side) => kind === 'periodic' && edges[side ^ 1] !== 'periodic');
  return lone < 0
    ? undefined
    : {
        key: 'edges',
        message: `The ${EDGE_NAMES[lone]} edge is periodic, but the ${EDGE_NAMES[lone ^ 1]} one is ${edges[lone ^ 1]}. Make both periodic, or neither.`,
      };
}

/** A grid of more cells is checked at evenly spread ones. The solver stops at its first step on a fault between them. */
const MOST_CHECKED = 300_000;
/** Single precision must hold the squares of these. */
const LARGEST_VALUE = 1e15;

/** Where a typed flow first has no physical state: in a cell, or beyond a given edge at the start. */
export function flowFault(problem: Problem): FlowFault | undefined {
  const fault = edgeFault(problem);
  if (fault) return fault;
  const flow = flowOf(problem);
  const { grid, boundaries } = flow;
  const beyondEdges = boundaries.flatMap((ends, axis) =>
    ends.flatMap((kind, side) =>
      indices(kind === 'given' ? GHOSTS * (grid.cells[1 - axis] ?? 1) : 0).map((k) => {
        const [depth, along] = [k % GHOSTS, Math.floor(k / GHOSTS)];
        const point = cellCentre(grid, [along, along].with(axis, side === 0 ? -1 - depth : grid.cells[axis] + depth));
        return { point, state: flow.given?.(point, 0) ?? [] };
      }),
    ),
  );
  const keys = formulaKeysOf(problem);
  const mustBePositive = (k: number): boolean => k === 0 || k === keys.length - 1;
  for (const { point, state } of [...sampleInitialState(flow, MOST_CHECKED), ...beyondEdges]) {
    const k = state.findIndex((value, at) => !(Math.abs(value) <= LARGEST_VALUE && (value > 0 || !mustBePositive(at))));
    if (k < 0) continue;
    const found = Number.isFinite(state[k])
      ? formatNumber(state[k])
      : Number.isNaN(state[k])
        ? 'not a number'
        : 'infinite';
    return {
      key: keys[k],
      point,
      message: `${keys[k]} is ${found} at ${formatPoint(point)}. It must be ${mustBePositive(k) ? 'above zero and ' : ''}under 1e15 in size everywhere.`,
    };
  }
  return undefined;
}
