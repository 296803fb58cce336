import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemble, instantiate } from '../../src/simd/assemble';
import { Routine } from '../../src/simd/routine';
import { numberOf, scalar } from '../../src/simd/scalar';
import { and, not, or, select } from '../../src/simd/value';
import { LANES, transpose, VECTOR_BYTES } from '../../src/simd/vector';

/** Traces `body` with a way to load and store the vectors of a memory, and returns a function from its numbers to its numbers. */
function compiled(precision, body) {
  const routine = new Routine(precision, 1);
  const [start] = routine.parameters;
  body({
    routine,
    load: (slot) => routine.load(start, slot * VECTOR_BYTES),
    store: (slot, value) => routine.store(start, slot * VECTOR_BYTES, value),
  });
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 1 });
  const run = instantiate(assemble(routine, 'trial', false), memory);
  const numbers = new (precision === 'f32' ? Float32Array : Float64Array)(memory.buffer);
  const call = (inputs) => {
    numbers.set(inputs);
    run(0);
    return [...numbers.subarray(0, inputs.length)];
  };
  return Object.assign(call, {
    text: routine.tape
      .liveStatements()
      .map(({ code }) => code)
      .join(' '),
  });
}

const FORMULAS = {
  arithmetic: (a, b) => a.add(b).mul(a.sub(0.1)).div(b),
  signs: (a, b) => a.neg().abs().sqrt().sub(b.reciprocal()),
  least: (a, b) => a.min(b),
  largest: (a, b) => a.max(b),
  choices: (a, b) => select(or(and(a.gt(b), b.ge(0)), not(a.le(1))), a, select(a.lt(b), 0, select(b.gt(2), b, 0))),
};

describe.each(['f32', 'f64'])('in %s', (precision) => {
  const lanes = LANES[precision];

  test.each(Object.entries(FORMULAS))(
    'both back ends give the same bits, for NaN and infinities too: %s',
    (_, formula) => {
      const run = compiled(precision, ({ load, store }) => store(0, formula(load(0), load(1))));
      const number = fc.oneof(
        fc.double({ min: -3, max: 3 }),
        fc.double(),
        fc.constantFrom(Number.NaN, 0, -0, Infinity),
      );
      fc.assert(
        fc.property(fc.array(number, { minLength: 2 * lanes, maxLength: 2 * lanes }), (inputs) => {
          const [a, b] = [inputs.slice(0, lanes), inputs.slice(lanes)];
          const expected = a.map((value, lane) =>
            numberOf(formula(scalar(value, precision), scalar(b[lane], precision))),
          );
          expect(run(inputs).slice(0, lanes)).toEqual(expected);
        }),
        { seed: 1 },
      );
    },
  );

  test('a square block is transposed', () => {
    const rows = Array.from({ length: lanes }, (_, row) => row);
    const run = compiled(precision, ({ load, store }) => {
      for (const [row, vector] of transpose(rows.map(load)).entries()) store(row, vector);
    });
    expect(run(rows.flatMap((row) => rows.map((lane) => 10 * row + lane)))).toEqual(
      rows.flatMap((row) => rows.map((lane) => 10 * lane + row)),
    );
  });
});

test('a repeated expression is computed once, and an unused one not at all', () => {
  const { text } = compiled('f64', ({ load, store }) => {
    load(0).div(3);
    store(0, load(0).sqrt().add(load(0).sqrt()));
  });
  expect(text.match(/sqrt|div|load/g)).toEqual(['load', 'sqrt']);
});

test('a load after a store sees the new value', () => {
  const run = compiled('f64', ({ load, store }) => {
    store(0, load(0).add(1));
    store(1, load(0));
  });
  expect(run([1, 2, 0, 0])).toEqual([2, 3, 2, 3]);
});

test('a branch runs if any lane asks for it, and what follows does not rely on its values', () => {
  const run = compiled('f64', ({ routine, load, store }) => {
    const value = load(0);
    routine.whenAny(value.gt(0), () => store(1, value.square()));
    store(2, value.square());
  });
  expect(run([-2, 3, 0, 0, 0, 0]).slice(2)).toEqual([4, 9, 4, 9]);
  expect(run([-2, -3, 0, 0, 0, 0]).slice(2)).toEqual([0, 0, 4, 9]);
});

test.each([
  [0, 3, 1, 8],
  [3, 0, -1, 8],
  [2, 2, 1, 1],
])('a loop from %i to %i by %i carries its variable', (from, to, step, expected) => {
  const run = compiled('f64', ({ routine, load, store }) => {
    const product = routine.variable(load(0));
    routine.loop(routine.int(from), routine.int(to), step, () => product.set(product.get().mul(2)));
    store(0, product.get());
  });
  expect(run([1, 1])).toEqual([expected, expected]);
});
