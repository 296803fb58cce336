/** Evaluates a checked formula on `Real`s: traced into the solver's kernel, or on plain numbers for the inspector. */
import { and, type Mask, not, or, type Real, select } from '../simd/value';
import { FUNCTIONS } from './functions';
import { CONSTANTS, type Comparator, type Formula, literalOf } from './syntax';

/** A test has three outcomes: it holds, it fails, or it compared a NaN and may do either. */
export interface Truth {
  readonly must: Mask;
  readonly may: Mask;
  /** Above 1 where it holds. For a value that is compared with a positive threshold, it is their ratio. */
  readonly margin: Real;
}

export interface Scope {
  /** Any value of the back end in use. */
  readonly one: Real;
  /** A name or a cell; or a number, if it is to be read from memory. */
  value(node: Formula): Real | undefined;
  /** A name that is a test. */
  test(name: string): Truth;
  /** Hears of both sides of each comparison, from left to right. */
  compared(left: Real, right: Real): void;
}

/** Keeps a margin finite where the threshold is zero. */
const TINY = 1e-30;

export const opposite = ({ must, may, margin }: Truth): Truth => ({
  must: not(may),
  may: not(must),
  margin: margin.neg().add(2),
});
const both = (a: Truth, b: Truth): Truth => ({
  must: and(a.must, b.must),
  may: and(a.may, b.may),
  margin: a.margin.min(b.margin),
});
export const either = (a: Truth, b: Truth): Truth => ({
  must: or(a.must, b.must),
  may: or(a.may, b.may),
  margin: a.margin.max(b.margin),
});

export const marginOf = (value: Real, threshold: Real, scale = threshold): Real =>
  value.sub(threshold).div(scale.abs().max(TINY)).add(1);

function compare(sign: Comparator, left: Real, right: Real, scale: Real): Truth {
  const above = (a: Real, b: Real): Truth => ({ must: a.gt(b), may: not(a.le(b)), margin: marginOf(a, b, scale) });
  const [more, less] = [above(left, right), above(right, left)];
  const differs = either(more, less);
  return { '>': more, '<': less, '>=': opposite(less), '<=': opposite(more), '!=': differs, '==': opposite(differs) }[
    sign
  ];
}

export function traceTest(node: Formula, scope: Scope): Truth {
  if (node.kind === 'compare') {
    const values = node.operands.map((operand) => traceNumber(operand, scope));
    const links = node.comparators.map((sign, k) => {
      scope.compared(values[k], values[k + 1]);
      return compare(sign, values[k], values[k + 1], values[literalOf(node.operands[k]) === undefined ? k + 1 : k]);
    });
    return links.reduce(both);
  }
  if (!('operands' in node)) return scope.test('name' in node ? node.name : '');
  const operands = node.operands.map((operand) => traceTest(operand, scope));
  return node.kind === 'not' ? opposite(operands[0]) : operands.reduce(node.kind === 'and' ? both : either);
}

function wholePower(base: Real, exponent: number): Real {
  if (exponent < 0) return wholePower(base, -exponent).reciprocal();
  if (exponent < 2) return exponent === 0 ? base.constant(1) : base;
  const even = wholePower(base, exponent >> 1).square();
  return exponent % 2 === 1 ? even.mul(base) : even;
}

const OPERATIONS: Record<string, (a: Real, b: Real) => Real> = {
  '+': (a, b) => a.add(b),
  '-': (a, b) => a.sub(b),
  '*': (a, b) => a.mul(b),
  '/': (a, b) => a.div(b),
  negate: (a) => a.neg(),
  ...Object.fromEntries(Object.entries(FUNCTIONS).flatMap(([name, { traced }]) => (traced ? [[name, traced]] : []))),
};

function traceNumber(node: Formula, scope: Scope): Real {
  const known = scope.value(node);
  if (known) return known;
  if (!('operands' in node)) return scope.one.constant(node.kind === 'number' ? node.value : CONSTANTS[node.name]);
  const name = node.kind === 'call' ? node.name : node.kind;
  if (name === '^') return wholePower(traceNumber(node.operands[0], scope), literalOf(node.operands[1]) ?? 0);
  if (name === 'if') {
    const { must, may } = traceTest(node.operands[0], { ...scope, compared: () => undefined });
    const [then, otherwise] = node.operands.slice(1).map((operand) => traceNumber(operand, scope));
    return select(must, then, select(may, Number.NaN, otherwise));
  }
  const operands = node.operands.map((operand) => traceNumber(operand, scope));
  return operands.length === 1
    ? OPERATIONS[name](operands[0], operands[0])
    : operands.reduce((a, b) => OPERATIONS[name](a, b));
}
