import {
  type BinaryOperation,
  type Comparison,
  type Condition,
  type Mask,
  type Operand,
  type Precision,
  Real,
  toCondition,
  toMask,
  type UnaryOperation,
} from './value';

const UNARY: Record<UnaryOperation, (a: number) => number> = { neg: (a) => -a, abs: Math.abs, sqrt: Math.sqrt };

const BINARY: Record<BinaryOperation, (a: number, b: number) => number> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  // biome-ignore-start lint/complexity/useMathMinMax: as WebAssembly's pmin and pmax, which treat NaN differently
  min: (a, b) => (b < a ? b : a),
  max: (a, b) => (a < b ? b : a),
  // biome-ignore-end lint/complexity/useMathMinMax: see above
};

const COMPARISONS: Record<Comparison, (a: number, b: number) => boolean> = {
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
};

/** The back end that evaluates at once, on one plain number. */
class Scalar extends Real {
  readonly value: number;

  constructor(
    value: number,
    readonly precision: Precision,
  ) {
    super();
    this.value = precision === 'f32' ? Math.fround(value) : value;
  }

  constant(value: number): Scalar {
    return new Scalar(value, this.precision);
  }

  lift(operand: Operand): Scalar {
    return typeof operand === 'number' ? this.constant(operand) : (operand as Scalar);
  }

  protected unary(operation: UnaryOperation): Real {
    return this.constant(UNARY[operation](this.value));
  }

  protected binary(operation: BinaryOperation, other: Operand): Real {
    return this.constant(BINARY[operation](this.value, this.lift(other).value));
  }

  protected compare(comparison: Comparison, other: Operand): Mask {
    return toMask(new Truth(COMPARISONS[comparison](this.value, this.lift(other).value), this));
  }
}

class Truth implements Condition {
  constructor(
    readonly value: boolean,
    private readonly origin: Scalar,
  ) {}

  and(other: Truth): Truth {
    return this.value ? other : this;
  }

  or(other: Truth): Truth {
    return this.value ? this : other;
  }

  not(): Truth {
    return new Truth(!this.value, this.origin);
  }

  select(whenTrue: Operand, whenFalse: Operand): Real {
    return this.origin.lift(this.value ? whenTrue : whenFalse);
  }
}

export const scalar = (value: number, precision: Precision = 'f64'): Real => new Scalar(value, precision);
export const numberOf = (value: Real): number => (value as Scalar).value;
export const holds = (mask: Mask): boolean => (toCondition(mask) as Truth).value;
