/** The formulas of an initial state: functions of x, y and t, on plain numbers. */
import { COMMON_NAMES, check, type Dialect, functionsWhere } from './check';
import { pow } from './exponentials';
import { FUNCTIONS } from './functions';
import { parseFormulas } from './parse';
import { BadFormula, CONSTANTS, type Comparator, type Formula } from './syntax';

export const FLOW_DIALECT: Dialect = {
  names: {
    x: { help: 'The position across' },
    y: { help: 'The position up; 0 in one dimension' },
    t: { help: 'The time: 0 at the start, and the present at a given edge' },
    ...COMMON_NAMES,
  },
  cells: {},
  functions: functionsWhere(() => true),
};

/** Throws `BadFormula`. */
export function parseFlowFormula(text: string): Formula {
  const [formula, second] = parseFormulas(text);
  if (second)
    throw new BadFormula('A comma cannot stand here. Write decimals with a point, as in 0.5.', {
      from: formula.to,
      to: second.from,
    });
  check(formula, 'number', FLOW_DIALECT);
  return formula;
}

export interface Place {
  readonly x: number;
  readonly y: number;
  readonly t: number;
  readonly gamma: number;
}

/** A test gives 1 or 0, and NaN where it compares a NaN, so that a fault is never hidden in a branch. */
export type Evaluator = (place: Place) => number;

export const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': pow,
  negate: (a) => -a,
  not: (a) => 1 - a,
  and: (a, b) => (a === 0 || b === 0 ? 0 : a * b),
  or: (a, b) => (a === 1 || b === 1 ? 1 : a + b),
  ...Object.fromEntries(Object.entries(FUNCTIONS).map(([name, { plain }]) => [name, plain])),
};

export const COMPARISONS: Record<Comparator, (a: number, b: number) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

function chain(operands: readonly Evaluator[], comparators: readonly Comparator[]): Evaluator {
  return (place) => {
    const values = operands.map((operand) => operand(place));
    return values.some(Number.isNaN)
      ? Number.NaN
      : Number(comparators.every((sign, k) => COMPARISONS[sign](values[k], values[k + 1])));
  };
}

/** Closures, since a formula is evaluated for every cell. */
export function evaluatorOf(node: Formula): Evaluator {
  if (node.kind === 'number') return () => node.value;
  if (!('operands' in node)) {
    const constant = CONSTANTS[node.name];
    return constant ? () => constant : (place) => place[node.name as keyof Place];
  }
  const operands = node.operands.map(evaluatorOf);
  const [first, second, third] = operands;
  if (node.kind === 'compare') return chain(operands, node.comparators);
  const name = node.kind === 'call' ? node.name : node.kind;
  if (name === 'if')
    return (place) => {
      const test = first(place);
      return test === 1 ? second(place) : test === 0 ? third(place) : test;
    };
  const operation = OPERATIONS[name];
  if (!second) return (place) => operation(first(place), 0);
  return operands.reduce((left, right) => (place) => operation(left(place), right(place)));
}
