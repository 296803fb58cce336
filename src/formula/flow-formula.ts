/** The formulas of an initial state: functions of x, y and t, on plain numbers. */
import { COMMON_FUNCTIONS, COMMON_NAMES, check, type Dialect } from './check';
import { exp, log, pow, tanh } from './exponentials';
import { parseFormulas } from './parse';
import { BadFormula, type Comparator, type Formula } from './syntax';
import { atan2, cos, hypot, sin, tan } from './trigonometry';

const ofOne = (name: string, words: string): Dialect['functions'] => ({
  [name]: { help: `${name}(a) is ${words}`, operands: [1, 1] },
});

export const FLOW_DIALECT: Dialect = {
  names: {
    x: { help: 'The position across' },
    y: { help: 'The position up; 0 in one dimension' },
    t: { help: 'The time: 0 at the start, and the present at a given edge' },
    ...COMMON_NAMES,
  },
  cells: {},
  functions: {
    ...COMMON_FUNCTIONS,
    ...ofOne('sin', 'the sine of a radians'),
    ...ofOne('cos', 'the cosine of a radians'),
    ...ofOne('tan', 'the tangent of a radians'),
    ...ofOne('exp', 'e to the power of a'),
    ...ofOne('log', 'the natural logarithm of a'),
    ...ofOne('tanh', 'a smooth step from −1 to 1'),
    atan2: { help: 'atan2(y, x) is the angle of the point (x, y)', operands: [2, 2] },
    hypot: { help: 'hypot(a, b) is the length of (a, b)', operands: [2, 2] },
  },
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

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': pow,
  negate: (a) => -a,
  not: (a) => 1 - a,
  and: (a, b) => (a === 0 || b === 0 ? 0 : a * b),
  or: (a, b) => (a === 1 || b === 1 ? 1 : a + b),
  abs: Math.abs,
  sqrt: Math.sqrt,
  min: Math.min,
  max: Math.max,
  ...{ sin, cos, tan, exp, log, tanh, atan2, hypot },
};

const COMPARISONS: Record<Comparator, (a: number, b: number) => boolean> = {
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
  if (!('operands' in node)) return node.name === 'pi' ? () => Math.PI : (place) => place[node.name as keyof Place];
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
