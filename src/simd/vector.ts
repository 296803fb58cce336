import type { Local, Tape } from './tape';
import {
  type BinaryOperation,
  type Comparison,
  type Condition,
  type Mask,
  type Operand,
  type Precision,
  Real,
  toMask,
  type UnaryOperation,
} from './value';

export const VECTOR_BYTES = 16;
export const LANES: Record<Precision, number> = { f32: 4, f64: 2 };
const SHAPES: Record<Precision, string> = { f32: 'f32x4', f64: 'f64x2' };

// V8's `min` and `max` are several times slower than the pseudo versions.
const INSTRUCTIONS: Partial<Record<BinaryOperation, string>> = { min: 'pmin', max: 'pmax' };

/** Constants are written as bits, so that no decimal parser stands between the two back ends. */
export function constantVector(tape: Tape, precision: Precision, value: number): Vector {
  const lanes = precision === 'f32' ? new Float32Array(4) : new Float64Array(2);
  const words = new Int32Array(lanes.fill(value).buffer);
  return new Vector(tape, precision, tape.hoist('v128', `v128.const i32x4 ${words.join(' ')}`));
}

/** The back end that traces into 128-bit WebAssembly SIMD. A vector holds numbers, a mask or flag bits. */
export class Vector extends Real implements Condition {
  constructor(
    private readonly tape: Tape,
    readonly precision: Precision,
    readonly local: Local,
  ) {
    super();
  }

  constant(value: number): Vector {
    return constantVector(this.tape, this.precision, value);
  }

  /** The same integer in every 32-bit word. */
  bits(word: number): Vector {
    return new Vector(
      this.tape,
      this.precision,
      this.tape.hoist('v128', `v128.const i32x4 ${word} ${word} ${word} ${word}`),
    );
  }

  and(other: Vector): Vector {
    return this.apply('v128.and', this, other);
  }

  or(other: Vector): Vector {
    return this.apply('v128.or', this, other);
  }

  not(): Vector {
    return this.apply('v128.not', this);
  }

  select(whenTrue: Operand, whenFalse: Operand): Real {
    if (whenFalse === 0) return this.apply('v128.and', this, whenTrue);
    if (whenTrue === 0) return this.apply('v128.andnot', whenFalse, this);
    return this.apply('v128.bitselect', whenTrue, whenFalse, this);
  }

  shiftLeft(places: number): Vector {
    return this.apply(`i32.const ${places} i32x4.shl`, this);
  }

  /** Picks 32-bit words: 0 to 3 from this vector, 4 to 7 from the other. */
  shuffle(other: Vector, words: readonly number[]): Vector {
    const bytes = words.flatMap((word) => [0, 1, 2, 3].map((byte) => 4 * word + byte));
    return this.apply(`i8x16.shuffle ${bytes.join(' ')}`, this, other);
  }

  protected unary(operation: UnaryOperation): Real {
    if (operation === 'sqrt') return this.apply(`${SHAPES[this.precision]}.sqrt`, this);
    // V8 rebuilds the sign bit for every `abs` and `neg`; a hoisted constant is cheaper.
    return this.apply(operation === 'abs' ? 'v128.andnot' : 'v128.xor', this, -0);
  }

  protected binary(operation: BinaryOperation, other: Operand): Real {
    return this.apply(`${SHAPES[this.precision]}.${INSTRUCTIONS[operation] ?? operation}`, this, other);
  }

  protected compare(comparison: Comparison, other: Operand): Mask {
    return toMask(this.apply(`${SHAPES[this.precision]}.${comparison}`, this, other));
  }

  private apply(code: string, ...operands: Operand[]): Vector {
    const locals = operands.map(
      (operand) => (typeof operand === 'number' ? this.constant(operand) : (operand as Vector)).local,
    );
    return new Vector(this.tape, this.precision, this.tape.compute('v128', code, ...locals));
  }
}

const lowHalves = (a: Vector, b: Vector): Vector => a.shuffle(b, [0, 1, 4, 5]);
const highHalves = (a: Vector, b: Vector): Vector => a.shuffle(b, [2, 3, 6, 7]);

/** Transposes a square block: as many vectors as each has lanes. */
export function transpose(rows: readonly Vector[]): Vector[] {
  const [a, b, c, d] = rows;
  if (rows.length === 2) return [lowHalves(a, b), highHalves(a, b)];
  return [
    [0, 4, 1, 5],
    [2, 6, 3, 7],
  ].flatMap((interleave) => transpose([a.shuffle(b, interleave), c.shuffle(d, interleave)]));
}
