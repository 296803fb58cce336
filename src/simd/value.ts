export type Precision = 'f32' | 'f64';
export type Operand = Real | number;
export type UnaryOperation = 'neg' | 'abs' | 'sqrt';
export type BinaryOperation = 'add' | 'sub' | 'mul' | 'div' | 'min' | 'max';
export type Comparison = 'gt' | 'ge' | 'lt' | 'le';

/**
 * The outcome of a comparison, one truth value per lane. It is typed `void` because that is the
 * one type TypeScript refuses to test: `if (mask)` would be silently true while tracing.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: see above
export type Mask = void;

/** What a back end puts behind a `Mask`. */
export interface Condition {
  and(other: Condition): Condition;
  or(other: Condition): Condition;
  not(): Condition;
  select(whenTrue: Operand, whenFalse: Operand): Real;
}

export const toMask = (condition: Condition): Mask => condition as unknown as Mask;
export const toCondition = (mask: Mask): Condition => mask as unknown as Condition;

export const and = (...masks: Mask[]): Mask => toMask(masks.map(toCondition).reduce((a, b) => a.and(b)));
export const or = (...masks: Mask[]): Mask => toMask(masks.map(toCondition).reduce((a, b) => a.or(b)));
export const not = (mask: Mask): Mask => toMask(toCondition(mask).not());
export const select = (mask: Mask, whenTrue: Operand, whenFalse: Operand): Real =>
  toCondition(mask).select(whenTrue, whenFalse);

/**
 * A floating-point value in any back end. Operations run exactly as written and are never
 * reassociated, so the order of a sum can be relied on for symmetry.
 */
export abstract class Real {
  abstract readonly precision: Precision;
  /** A constant in the same back end and precision as this value. */
  abstract constant(value: number): Real;
  protected abstract unary(operation: UnaryOperation): Real;
  protected abstract binary(operation: BinaryOperation, other: Operand): Real;
  protected abstract compare(comparison: Comparison, other: Operand): Mask;

  add(other: Operand): Real {
    return this.binary('add', other);
  }
  sub(other: Operand): Real {
    return this.binary('sub', other);
  }
  mul(other: Operand): Real {
    return this.binary('mul', other);
  }
  div(other: Operand): Real {
    return this.binary('div', other);
  }
  /** `min` and `max` may swallow a NaN, so failure is always tested for on purpose. */
  min(other: Operand): Real {
    return this.binary('min', other);
  }
  max(other: Operand): Real {
    return this.binary('max', other);
  }
  neg(): Real {
    return this.unary('neg');
  }
  abs(): Real {
    return this.unary('abs');
  }
  sqrt(): Real {
    return this.unary('sqrt');
  }
  square(): Real {
    return this.mul(this);
  }
  reciprocal(): Real {
    return this.constant(1).div(this);
  }
  gt(other: Operand): Mask {
    return this.compare('gt', other);
  }
  ge(other: Operand): Mask {
    return this.compare('ge', other);
  }
  lt(other: Operand): Mask {
    return this.compare('lt', other);
  }
  le(other: Operand): Mask {
    return this.compare('le', other);
  }
}

export const sum = (terms: readonly Real[]): Real => terms.reduce((total, term) => total.add(term));
export const largest = (values: readonly Real[]): Real => values.reduce((most, value) => most.max(value));
export const mean = (a: Real, b: Real): Real => a.add(b).mul(0.5);
export const dot = (a: readonly Real[], b: readonly Real[]): Real => sum(a.map((value, k) => value.mul(b[k])));
