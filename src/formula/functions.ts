/** Every function that a formula can call, but `if`. */
import { type Real, select } from '../simd/value';
import { acosh, asinh, atanh, cbrt, cosh, erf, exp, log, logTo, pow, sinh, tanh } from './exponentials';
import { isNumber, tracedExp, tracedLog, tracedSign, tracedTanh } from './traced-functions';
import { acos, asin, atan, atan2, cos, hypot, sin, tan } from './trigonometry';

export interface FormulaFunction {
  /** Shown as its name is completed, after "name(a) is". */
  readonly meaning: string;
  /** As the help writes them, if they are not just `a`. With "…", more are taken two at a time. */
  readonly operands?: string;
  /** For a flow. */
  plain(a: number, b: number): number;
  /** For a sensor, if it has a use for it. */
  traced?(a: Real, b: Real): Real;
  /** Where it stops rising or falling, besides at zero: at quarter turns, or wherever a/b is whole. */
  readonly turns?: 'quarters' | 'multiples';
  /** What other languages call it. */
  readonly aliases?: readonly string[];
}

const circular = (name: string, plain: FormulaFunction['plain']): FormulaFunction => ({
  meaning: `the ${name} of a radians`,
  plain,
  turns: 'quarters',
});
const inverse = (of: string, plain: FormulaFunction['plain'], ...aliases: string[]): FormulaFunction => ({
  meaning: `the inverse ${of} of a`,
  plain,
  aliases,
});
const naturalLog: FormulaFunction = { meaning: 'the natural logarithm of a', plain: log, traced: tracedLog };
const logarithm = (base: number): FormulaFunction => ({
  meaning: `the logarithm of a to base ${base}`,
  plain: (a) => logTo(base, a),
  traced: (a) => tracedLog(a).div(log(base)),
});

export const FUNCTIONS: Readonly<Record<string, FormulaFunction>> = {
  abs: { meaning: 'the size of a', plain: Math.abs, traced: (a) => a.abs(), aliases: ['fabs'] },
  sqrt: { meaning: 'the square root of a', plain: Math.sqrt, traced: (a) => a.sqrt() },
  // `Real`'s own would swallow a NaN in their second operand.
  min: {
    meaning: 'the least',
    operands: 'a, b, …',
    plain: Math.min,
    traced: (a, b) => select(isNumber(b), a.min(b), b),
  },
  max: {
    meaning: 'the greatest',
    operands: 'a, b, …',
    plain: Math.max,
    traced: (a, b) => select(isNumber(b), a.max(b), b),
  },
  sign: { meaning: '−1, 0 or 1, by the sign of a', plain: Math.sign, traced: tracedSign, aliases: ['sgn'] },
  hypot: {
    meaning: 'the length of (a, b)',
    operands: 'a, b',
    plain: hypot,
    traced: (a, b) => a.square().add(b.square()).sqrt(),
  },
  exp: { meaning: 'e to the power of a', plain: exp, traced: tracedExp },
  ln: naturalLog,
  log: naturalLog,
  log10: logarithm(10),
  log2: logarithm(2),
  pow: { meaning: 'a to the power of b', operands: 'a, b', plain: pow, aliases: ['power'] },
  cbrt: { meaning: 'the cube root of a', plain: cbrt },
  sin: circular('sine', sin),
  cos: circular('cosine', cos),
  tan: circular('tangent', tan),
  sec: circular('secant', (a) => 1 / cos(a)),
  csc: circular('cosecant', (a) => 1 / sin(a)),
  cot: circular('cotangent', (a) => cos(a) / sin(a)),
  asin: inverse('sine', asin, 'arcsin'),
  acos: inverse('cosine', acos, 'arccos'),
  atan: inverse('tangent', atan, 'arctan'),
  atan2: { meaning: 'the angle of the point (x, y)', operands: 'y, x', plain: atan2, aliases: ['arctan2'] },
  sinh: { meaning: 'the hyperbolic sine of a', plain: sinh },
  cosh: { meaning: 'the hyperbolic cosine of a', plain: cosh },
  tanh: { meaning: 'a smooth step from −1 to 1', plain: tanh, traced: tracedTanh },
  sech: { meaning: '1/cosh(a), a smooth bump', plain: (a) => 1 / cosh(a) },
  asinh: inverse('hyperbolic sine', asinh, 'arcsinh', 'arsinh'),
  acosh: inverse('hyperbolic cosine', acosh, 'arccosh', 'arcosh'),
  atanh: inverse('hyperbolic tangent', atanh, 'arctanh', 'artanh'),
  erf: { meaning: 'the error function of a', plain: erf },
  floor: { meaning: 'a rounded down', plain: Math.floor },
  ceil: { meaning: 'a rounded up', plain: Math.ceil, aliases: ['ceiling'] },
  round: {
    meaning: 'the nearest whole number, with halves away from zero',
    plain: (a) => Math.sign(a) * Math.round(Math.abs(a)),
  },
  mod: {
    meaning: 'the remainder of a/b, with the sign of b',
    operands: 'a, b',
    plain: (a, b) => (a % b) + ((a % b) * Math.sign(b) < 0 ? b : 0),
    turns: 'multiples',
  },
};
