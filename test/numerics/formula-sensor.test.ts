import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FLAGS } from '../../src/numerics/flags';
import { SENSOR_LIBRARY } from '../../src/setup/examples/sensor-library';
import { readLink } from '../../src/setup/link/read-link';
import { writeLink } from '../../src/setup/link/write-link';
import { formulaThresholds, withThreshold } from '../../src/setup/model/formula-sensors';
import { discretisationOf } from '../../src/setup/model/resolve';
import { sensorFormula } from '../formula/arbitrary';
import { flagsOf, SENSOR_FLAGS, wavesByCell } from '../solver/inspected';
import { experimentOf, finish, largestGap, solve, start } from '../support';

const JAMESON = 'abs(p[1]+p[-1]-2*p[0])/(p[1]+p[-1]+2*p[0])>0.01';
const numericsOf = (query) => experimentOf(query).panels[0].numerics;

test('Jameson’s sensor as a formula is the built-in one, to the bit', () => {
  const [typed, builtIn] = [JAMESON, 'jameson'].map((sensor) =>
    solve(`case=riemann&nx=30&acousticSensor=${sensor}&shearSensor=${sensor}`),
  );
  expect(typed.digest()).toBe(builtIn.digest());
  expect(typed.flags).toEqual(builtIn.flags);
});

test('the library’s contact sensor fires nearly where the paper’s does', () => {
  const { formula } = SENSOR_LIBRARY.at(-1);
  const { observer, snapshot, flags } = solve('case=riemann&nx=40', 60);
  const discretisation = discretisationOf(numericsOf(`case=riemann&entropySensor=${formula}`));
  const margins = observer.borrowFaceQuantity({ ...snapshot, discretisation }, 'formula');
  const disagreeing = flags.filter((bits, cell) => margins[cell] > 1 !== Boolean(bits & FLAGS.contact));
  expect(disagreeing.length).toBeLessThan(0.02 * flags.filter((bits) => bits & FLAGS.contact).length);
});

test.each(SENSOR_LIBRARY)(
  '$label fires at some faces of a flow with shocks and slip lines, and not at every one',
  ({ formula, family }) => {
    const { flagged, failure } = solve(`case=riemann&nx=32&scheme=mig&${family}Sensor=${formula}`);
    expect(failure).toBeUndefined();
    expect(flagged.shock + flagged.contact).toBeGreaterThan(0.005);
    expect(flagged.shock + flagged.contact).toBeLessThan(1);
  },
);

test.each(fc.sample(sensorFormula, { seed: 2, numRuns: 14, unbiased: true }))(
  'the scalar and SIMD back ends agree, and symmetry holds: %s',
  (anyFormula) => {
    // A mirror turns v round, so only its size can decide both halves alike.
    const formula = anyFormula.replace(/\bv\[-?\d\]/g, 'abs($&)');
    const result = solve(
      `case=rayleigh-taylor&nx=9&ny=10&scheme=mig-s&shearSensor=never&acousticSensor=${formula}&entropySensor=${formula}`,
      6,
    );
    expect(wavesByCell(result).map(flagsOf)).toEqual([...result.flags].map((flags) => flags & SENSOR_FLAGS));
    const density = result.field('density');
    expect(
      largestGap(
        density,
        density.map((_, cell) => density[cell + 8 - 2 * (cell % 9)]),
      ),
    ).toBe(0);
  },
);

test('u points from this side across the face, and div and curl are those of the fields', () => {
  const { observer, snapshot, field } = solve(
    'case=kelvin-helmholtz&nx=16&precision=f64&acousticSensor=u[0]>div[1],curl[0]>dx',
    9,
  );
  const { left, right } = observer.inspect(snapshot, { axis: 0, cell: [5, 4] }).waves[0];
  const [u, div, curl] = ['u', 'dilatation', 'vorticity'].map((name) => field(name).slice(4 * 16 + 5));
  const near = (pairs) => pairs.map((pair) => pair.map((value) => expect.closeTo(value, 12)));
  expect(left.readings[0].compared).toEqual(
    near([
      [u[0], div[1]],
      [Math.abs(curl[0]), 1 / 16],
    ]),
  );
  expect(right.readings[0].compared).toEqual(
    near([
      [-u[1], div[0]],
      [Math.abs(curl[1]), 1 / 16],
    ]),
  );
});

test.each([
  ['sqrt(-p[0])>1', true],
  ['not max(1,0/0)<2', true],
  ['if(0/0>1,0,0)>1', true],
  ['p[0]>9 and 0/0>1', false],
])('whether %s fires, by giving NaN: %s', (formula, fires) => {
  const { observer, snapshot, flagged } = solve(`case=sod&nx=20&acousticSensor=${formula}`, 0);
  expect(flagged.shock).toBe(Number(fires));
  expect(observer.inspect(snapshot, { axis: 0, cell: [3] }).waves[0].left.readings[0].isUndefined).toBe(fires);
});

test('moving a threshold compiles nothing, and a switch gives the same kernel', () => {
  const query = `case=sod&nx=50&acousticSensor=${JAMESON}`;
  const numerics = numericsOf(query);
  const moved = withThreshold(numerics, { ...formulaThresholds(numerics)[0], value: 0.5 });
  expect(moved.acousticSensor).toBe(JAMESON.replace('0.01', '0.5'));
  const { engine } = start(query);
  expect(engine.use(discretisationOf(moved))).toBe(engine.use(discretisationOf(numerics)));
  const switched = finish(start(`${query}&acousticSensor@0.1=${moved.acousticSensor}`));
  expect([switched.flagged.shock, solve(query).flagged.shock > 0]).toEqual([0, true]);
});

test('a link carries a formula whole: typed, encoded, from a form, or at the end of a sentence', () => {
  const formula = 'ducros,1e+3*rho[0] >= 2 or p[0] > abs(p[1] + p[-1])';
  const written = writeLink(experimentOf(`case=sod&acousticSensor=${formula}`));
  expect(written).toMatch(/^[\w.,:/%=&-]+$/);
  const links = [
    written,
    `(see ?case=sod&acousticSensor=${formula}).`,
    `case=sod&acousticSensor=${encodeURIComponent(formula)}`,
    `${new URLSearchParams({ case: 'sod', acousticSensor: formula })}`,
  ];
  for (const link of links) expect(numericsOf(link).acousticSensor).toBe(formula);
});

test('a faulty formula is named with its place', () => {
  expect(readLink('case=sod&shearSensor=p[0]>roh[1]').complaints).toEqual([
    'shearSensor=p[0]>roh[1] has a fault at character 6. “roh” is not known here. Did you mean rho?',
  ]);
});
