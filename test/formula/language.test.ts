import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { bounderOf } from '../../src/formula/bounds';
import { evaluatorOf, FLOW_DIALECT, parseFlowFormula } from '../../src/formula/flow-formula';
import { BadFormula } from '../../src/formula/syntax';
import { toTex } from '../../src/formula/typeset';
import { parseSensorFormulas } from '../../src/setup/link/sensor-list';
import { sensorFormula } from './arbitrary';

const evaluated = (text) => evaluatorOf(parseFlowFormula(text))({ x: 0.5, y: -2, t: 3, gamma: 1.4 });

test.each([
  ['1 + 2*3 - 4/8', 6.5],
  ['8/4/2 - 1 - 1', -1],
  ['-2^2 + 2^3^2 + 2^-1', 508.5],
  ['IF(0 < x <= 0.5 and not y > 0 or t == 1, 7, 9)', 7],
  ['max(x, y, t) * min(x, y) + abs(y) + hypot(3, 4)', 1],
  ['2·π − 1e+0**2', 2 * Math.PI - 1],
  ['if(x < 0 and sqrt(y) > 1, 1, 2)', 2],
  ['if(sqrt(y) > 1, 1, 2)', Number.NaN],
  ['floor(log10(1000)) + log2(8) + cbrt(-27) + ln(e)', 4],
  ['mod(-1, 3) + mod(7, 3) + round(-2.5) + ceil(x) + sign(y)', 0],
  ['sec(0) + sech(0) + pow(2, 3) + 4*atan(1)/pi', 11],
])('%s is %d', (text, value) => {
  expect(evaluated(text)).toBe(value);
});

function faultIn(parse, text) {
  try {
    parse(text);
  } catch (error) {
    if (error instanceof BadFormula) return error;
    throw error;
  }
}

test.each([
  ['abs(p[1]-p[0] > 1', '(', /never closed/],
  ['p[1]) > 1', ')', /closes nothing/],
  ['2p[0] > 1', 'p', /operator is missing.*\*/],
  ['roh[0] > 1', 'roh', /Did you mean rho/],
  ['p > 1', 'p', /as in p\[0\]/],
  ['p[i+1] > 1', 'p[i', /whole number in square brackets/],
  ['div[3] > 1', 'div[3]', /div\[-1\] to div\[2\]/],
  ['p[1]-p[0]', 'p[1]-p[0]', /where a test is needed/],
  ['ducros + 1 > 0', 'ducros', /where a number is needed/],
  ['p[0]^0.5 > 1', '0.5', /Use sqrt/],
  ['sin(p[0]) > 1', 'sin', /not known here/],
  ['max(p[0]) > 1', 'max(p[0])', /given 1 value/],
  ['|p[0]| > 1', '|', /abs/],
  ['constructor(1) > 0', 'constructor', /not known here/],
  ['p[0] >', '', /missing at the end/],
  [`${'('.repeat(40)}1`, '(', /at most 32 levels/],
  ['1'.repeat(1001), '1', /at most 1000/],
])('fault %#: the error points at its place, and says what would be right', (text, place, message) => {
  const { from, to, message: said } = faultIn(parseSensorFormulas, text);
  expect([text.slice(from, to), said]).toEqual([place, expect.stringMatching(message)]);
});

test('any input gives a formula that can be typeset, or an error with a place', () => {
  const word = fc.constantFrom(
    ...'p[0] rho [ ] ( ) , + - * / ^ < >= = and or not if abs max 1 .5e 1e999 x pi ducros \\ " <b> __proto__'.split(
      ' ',
    ),
  );
  const damaged = fc
    .tuple(sensorFormula, fc.nat(), word)
    .map(([text, at, junk]) => text.slice(0, at % text.length) + junk + text.slice(at % text.length));
  const soup = fc.array(word, { maxLength: 12 }).map((words) => words.join(' '));
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: 'binary' }), soup, damaged, sensorFormula), (text) => {
      for (const parse of [parseSensorFormulas, (flow) => [parseFlowFormula(flow)]]) {
        const fault = faultIn(parse, text);
        if (fault)
          expect(
            fault.from >= 0 && fault.from <= fault.to && fault.to <= text.length && /[.?]$/.test(fault.message),
          ).toBe(true);
        else for (const formula of parse(text)) katex.renderToString(toTex(formula), { strict: 'error' });
      }
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test.each([
  ['x-(y-t)', 'x - \\left(y - t\\right)'],
  ['(-x)^2', '{\\left(-x\\right)}^{2}'],
  ['(x+1)/2*3', '\\frac{x + 1}{2} \\cdot 3'],
  ['(2e-9)^x', '{\\left(2\\times10^{-9}\\right)}^{x}'],
])('%s is typeset with the brackets that it needs', (text, tex) => {
  expect(toTex(parseFlowFormula(text))).toBe(tex);
});

const CALLS = Object.entries(FLOW_DIALECT.functions)
  .filter(([name]) => name !== 'if')
  .map(([name, { operands }]) => `${name}(${['3*t-2', 'x+t*t'].slice(0, operands[0])})`);

test.each([...CALLS, '1/(t-1)', '(t-1)^2', 'if(0.5<t<0.6 or not t<2, t, -t)', 'if(floor(t)==1, 5, 0)'])(
  '%s is typeset, and stays within its bounds',
  (text) => {
    const formula = parseFlowFormula(text);
    katex.renderToString(toTex(formula), { strict: 'error' });
    const [evaluate, bound, place] = [evaluatorOf(formula), bounderOf(formula), { x: 0.5, y: 0, gamma: 1.4 }];
    for (const length of [0.01, 0.3, 3])
      for (let t = 0; t < 2.5; t += 0.13) {
        const [low, high] = bound({ ...place, t }, t + length);
        const values = Array.from({ length: 20 }, (_, k) => evaluate({ ...place, t: t + (length * k) / 20 }));
        expect(values.filter((value) => value < low - 1e-12 || value > high + 1e-12)).toEqual([]);
      }
  },
);

test('no suggestion turns one function into another', () => {
  const suggestion = (parse, text) => faultIn(parse, text).message.match(/Did you mean (\w+)/)?.[1];
  for (const name of ['sinc', 'coth', 'csch', 'erfc', 'expm1', 'log1p', 'sqr', 'acot', 'sind', 'exp2'])
    expect(suggestion(parseFlowFormula, `${name}(x)`), name).toBeUndefined();
  for (const name of ['sin', 'tan', 'atanh', 'cbrt', 'arcsin'])
    expect(suggestion(parseSensorFormulas, `${name}(p[0]) > 1`), name).toBeUndefined();
  expect(['arctan', 'sqtr', 'sgn'].map((name) => suggestion(parseFlowFormula, `${name}(x)`))).toEqual([
    'atan',
    'sqrt',
    'sign',
  ]);
});
