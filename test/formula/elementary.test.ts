// The engine's own functions are within one unit in the last place, so these are within four of the truth.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { power } from '../../src/cases/pinned-math';
import { exp, log, pow, tanh } from '../../src/formula/exponentials';
import { FUNCTIONS } from '../../src/formula/functions';
import { atan2, cos, hypot, sin, tan } from '../../src/formula/trigonometry';
import { numberOf, scalar } from '../../src/simd/scalar';

function ulpsApart(a, b) {
  if (a === b || (Number.isNaN(a) && Number.isNaN(b))) return 0;
  return Math.abs(a - b) / Math.max(Number.MIN_VALUE, 2 ** (Math.floor(Math.log2(Math.abs(b))) - 52));
}

const upTo = (size) => fc.integer({ min: -1e9, max: 1e9 }).map((k) => (k * size) / 1e9);
const anything = fc.oneof(
  fc.double(),
  upTo(1),
  upTo(10),
  upTo(750),
  upTo(1e7),
  fc.integer({ min: -1e6, max: 1e6 }).map((k) => (k * Math.PI) / 2),
);
const expectClose = (own, engine, ...numbers) => {
  for (const operands of fc.sample(fc.tuple(...numbers), { seed: 1, numRuns: 20_000 }))
    if (!(ulpsApart(own(...operands), engine(...operands)) <= 3))
      expect(own(...operands), `${operands}`).toBe(engine(...operands));
  expect(own(0.5, 2)).toBeCloseTo(engine(0.5, 2), 14);
};

test.each(Object.entries({ exp, log, tanh, sin, cos, tan }))('%s is accurate over the whole range', (name, own) => {
  expectClose(own, Math[name], anything);
});

test('so are angles and lengths', () => {
  const finite = anything.filter((x) => Number.isFinite(x) && x !== 0);
  expectClose(atan2, Math.atan2, finite, finite);
  expectClose(hypot, Math.hypot, finite, finite);
});

test('so are powers, up to the largest results', () => {
  expectClose(
    pow,
    Math.pow,
    anything.filter((x) => Math.abs(x) !== 1 && x !== 0 && x > -Infinity),
    fc.oneof(upTo(3), upTo(300), fc.integer({ min: -9, max: 9 })),
  );
  expect([pow(10, 3), pow(2, -1074), pow(1.0000001, 7e9)]).toEqual([
    1000,
    Number.MIN_VALUE,
    expect.closeTo(1.0000001 ** 7e9, -290),
  ]);
});

test('powers of zero and of negative numbers are what they should be', () => {
  for (const raise of [pow, power])
    expect([raise(0, 2), raise(0, 0.5), raise(0, 0), raise(0, -1), raise(-2, 3), raise(-2, 0.5)]).toEqual([
      0,
      0,
      1,
      Infinity,
      -8,
      Number.NaN,
    ]);
});

const SPECIAL = [0, 1, -1, 710.2, 1e-310, Infinity, -Infinity, Number.NaN];
const samples = [...SPECIAL, ...fc.sample(anything, { seed: 2, numRuns: 2000 })];

test.each('asin acos atan sinh cosh asinh acosh atanh cbrt log10 log2'.split(' '))(
  '%s agrees with the engine’s',
  (name) => {
    expect(samples.filter((x) => !(ulpsApart(FUNCTIONS[name].plain(x), Math[name](x)) <= 4))).toEqual([]);
  },
);

test('the error function is the integral of its bell', () => {
  for (const x of [-3, 0.01, 0.5, 2, 5.9, 7]) {
    const slices = Array.from({ length: 20_000 }, (_, k) => Math.exp(-((((k + 0.5) * x) / 20_000) ** 2)));
    const area = (slices.reduce((total, height) => total + height) * x) / 20_000;
    expect(FUNCTIONS.erf.plain(x)).toBeCloseTo((2 * area) / Math.sqrt(Math.PI), 8);
  }
});

test.each(Object.keys(FUNCTIONS).filter((name) => FUNCTIONS[name].traced))('%s means the same in a sensor', (name) => {
  const { plain, traced } = FUNCTIONS[name];
  const operands = [0, 1, 0.999, 1e-9, 0.3, 0.4, 2, 7.5, 60, 1e15, Infinity, Number.NaN].flatMap((x) => [x, -x]);
  for (const [precision, round, tolerance] of [
    ['f64', Number, 1e-13],
    ['f32', Math.fround, 1e-5],
  ])
    for (const x of operands.map(round)) {
      const [got, wanted] = [numberOf(traced(scalar(x, precision), scalar(0.5, precision))), round(plain(x, 0.5))];
      if (Number.isFinite(wanted))
        expect(Math.abs(got - wanted), `${x}`).toBeLessThanOrEqual(tolerance * Math.abs(wanted));
      else expect(got, `${x}`).toBe(wanted);
    }
});
