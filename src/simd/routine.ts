import { type Local, Tape } from './tape';
import { type Mask, type Precision, type Real, toCondition } from './value';
import { constantVector, LANES, Vector } from './vector';

/** A traced 32-bit integer: an address, a count or an index. */
export class Int {
  constructor(
    private readonly tape: Tape,
    readonly local: Local,
  ) {}

  add(other: Int | number): Int {
    return this.apply('i32.add', other);
  }

  mul(other: Int | number): Int {
    return this.apply('i32.mul', other);
  }

  sub(other: Int | number): Int {
    return this.apply('i32.sub', other);
  }

  shiftRight(places: number): Int {
    return this.apply('i32.shr_s', places);
  }

  min(other: Int | number): Int {
    return this.apply('select', other, this.apply('i32.lt_s', other));
  }

  max(other: Int | number): Int {
    return this.apply('select', other, this.apply('i32.gt_s', other));
  }

  private apply(code: string, ...others: (Int | number)[]): Int {
    const locals = others.map((other) =>
      typeof other === 'number' ? this.tape.hoist('i32', `i32.const ${other}`) : other.local,
    );
    return new Int(this.tape, this.tape.compute('i32', code, this.local, ...locals));
  }
}

/** A vector that is carried from one turn of a loop to the next. */
export interface Variable {
  get(): Vector;
  set(value: Real): void;
}

/** One WebAssembly function being traced: memory access and control flow around traced values. */
export class Routine {
  readonly parameters: readonly Int[];
  readonly lanes: number;
  readonly tape: Tape;

  constructor(
    readonly precision: Precision,
    parameterCount: number,
  ) {
    this.tape = new Tape(parameterCount);
    this.parameters = this.tape.parameters.map((local) => new Int(this.tape, local));
    this.lanes = LANES[precision];
  }

  int(value: number): Int {
    return new Int(this.tape, this.tape.hoist('i32', `i32.const ${value}`));
  }

  constant(value: number): Vector {
    return constantVector(this.tape, this.precision, value);
  }

  load(address: Int, offset: number): Vector {
    return this.vector(this.tape.read('v128', `v128.load offset=${offset}`, address.local));
  }

  /** Loads once, on entry, from an address that does not change during the call. */
  loadOnEntry(address: Int, offset: number): Vector {
    return this.vector(this.tape.hoist('v128', `v128.load offset=${offset}`, address.local));
  }

  loadIntOnEntry(address: Int, offset: number): Int {
    return new Int(this.tape, this.tape.hoist('i32', `i32.load offset=${offset}`, address.local));
  }

  store(address: Int, offset: number, value: Real): void {
    this.tape.effect(`v128.store offset=${offset}`, [address.local, (value as Vector).local]);
  }

  variable(initial: Real): Variable {
    const local = this.tape.newLocal('v128');
    const set = (value: Real): void => this.tape.effect('', [(value as Vector).local], local);
    set(initial);
    return { get: () => this.vector(this.tape.read('v128', '', local)), set };
  }

  /** Counts from `start` up or down to just short of `end`. */
  loop(start: Int, end: Int, step: number, body: (counter: Int) => void): void {
    const { tape } = this;
    const counter = tape.newLocal('i32');
    const continues = step > 0 ? 'i32.lt_s' : 'i32.gt_s';
    tape.effect('', [start.local], counter);
    tape.effect(`${continues} if loop`, [counter, end.local]);
    tape.scoped(() => body(new Int(tape, tape.read('i32', '', counter))));
    tape.effect(`i32.const ${step} i32.add`, [counter], counter);
    tape.effect(`${continues} br_if 0 end end`, [counter, end.local]);
  }

  /** Runs `then` if the mask holds in any lane. It must leave the other lanes' results as they were. */
  whenAny(mask: Mask, then: () => void, otherwise?: () => void): void {
    const { tape } = this;
    tape.effect('i32x4.bitmask if', [(toCondition(mask) as Vector).local]);
    tape.scoped(then);
    if (otherwise) {
      tape.effect('else');
      tape.scoped(otherwise);
    }
    tape.effect('end');
  }

  private vector(local: Local): Vector {
    return new Vector(this.tape, this.precision, local);
  }
}
