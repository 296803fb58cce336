import { expect, test } from 'vitest';
import { asCustom, hasFormulas } from '../../src/cases/as-formulas';
import { dimensionOf, flowOf, scalesOf } from '../../src/cases/problem';
import { sampleInitialState } from '../../src/cases/samples';
import { CASE_IDS } from '../../src/setup/link/keys';
import { readLink } from '../../src/setup/link/read-link';
import { writeLink } from '../../src/setup/link/write-link';
import { experimentOf, largestGap, solve } from '../support';

const SOD = 'case=custom&domain=0:1&rho0=if(x<0.5,1,0.125)&p0=if(x<0.5,1,0.1)&edges=open,open&tEnd=0.2';
const typed = (query) => {
  const { problem, panels } = experimentOf(query);
  return writeLink({ problem: asCustom(problem), panels });
};

test.each(['f32', 'f64'])('a typed Sod equals case=sod, in %s', (precision) => {
  expect(solve(`${SOD}&precision=${precision}`).digest()).toBe(solve(`case=sod&precision=${precision}`).digest());
});

const editable = CASE_IDS.filter((id) => hasFormulas({ case: id }));

test('every flow in one or two dimensions has formulas, but a row of cells and the one with a floor of two kinds', () => {
  expect(CASE_IDS.filter((id) => dimensionOf({ case: id }) < 3 && !editable.includes(id))).toEqual([
    'double-mach',
    'cells',
    'custom',
  ]);
});

test.each(editable)('%s as formulas starts as the case does, and takes the same first steps', (id) => {
  const query = `case=${id}&nx=37&precision=f64`;
  const [own, copy] = [query, typed(query)].map((link) =>
    sampleInitialState(flowOf(experimentOf(link).problem), 1e5).flatMap(({ state }) => state),
  );
  expect(largestGap(own, copy)).toBeLessThan(1e-11);
  const [before, after] = [query, typed(query)].map((link) =>
    solve(`${link}`.replace(/&?scheme=mig-s/, '').concat('&scheme=first-order'), 3).field('density'),
  );
  expect(largestGap(before, after)).toBeLessThan(1e-11);
});

test('a given edge follows the formulas in time', () => {
  const wave = '1+0.2*sin(2*pi*(x-t))';
  const result = solve(`case=custom&rho0=${wave}&u0=1&edges=given,given&tEnd=1.25&nx=100&scheme=weno-z`);
  const density = result.field('density');
  expect(
    largestGap(
      density,
      density.map((_, cell) => 1 + 0.2 * Math.sin(2 * Math.PI * (result.centre(cell)[0] - 1.25))),
    ),
  ).toBeLessThan(1e-3);
});

test.each([
  ['domain=0:1&edges=periodic,periodic', 'u'],
  ['domain=0:1:0:1&nx=8&edges=periodic,periodic,periodic,periodic', 'v'],
])('gravity accelerates free gas along the last axis: %s', (box, velocity) => {
  expect(solve(`case=custom&${box}&gravity=-2&tEnd=0.25&precision=f64`).field(velocity)[3]).toBeCloseTo(-0.5, 12);
});

test('viscosity damps a typed shear wave at its rate', () => {
  const { kineticEnergy } = solve(
    'case=custom&domain=0:1:0:1&nx=8&ny=32&u0=0.01*sin(2*pi*y)&edges=periodic,periodic,periodic,periodic&re=100&tEnd=0.5&precision=f64',
  );
  expect(kineticEnergy / 2.5e-5).toBeCloseTo(Math.exp((-4 * Math.PI ** 2) / 100), 3);
});

test.each([
  ['rho0=x-0.5', /rho0 is −0.4975 at x = 0.0025\. It must be above zero/],
  ['domain=0:1:0:1&nx=10&p0=sqrt(0.9-y)', /p0 is not a number at x = 0.05, y = 0.95/],
  ['u0=1/0', /u0 is infinite/],
  ['p0=x&edges=given,open', /p0 is −0.0025 at x = −0.0025/],
  ['edges=periodic,open', /left edge is periodic, but the right one is open/],
  ['domain=0:1:0:1&edges=open,open', /edges has 2 entries, and the domain has 4/],
  ['domain=1:0', /domain=1:0 is empty/],
  ['domain=0:1e-6:0:1e6', /makes 128 × \d+ cells/],
  ['v0=1', /v0 does not apply/],
  ['rho0=1+z', /fault at character 3. “z” is not known/],
])('%s is refused before the run, with its cause and place', (pairs, message) => {
  const { complaints, experiment } = readLink(`case=custom&${pairs}`);
  expect(complaints).toEqual([expect.stringMatching(message)]);
  expect(readLink(writeLink(experiment)).complaints).toEqual([]);
});

test.each([
  'sod',
  'lax',
  'double-rarefaction',
  'strong-shock',
  'shu-osher',
  'kelvin-helmholtz&nx=48',
  'cylinder&nx=48',
])('the estimated colour range of a typed %s holds its final density, and is not over twice as wide', (id) => {
  const link = typed(`case=${id}&scheme=mig`);
  const [low, high] = scalesOf(experimentOf(link).problem).density;
  const { densityMin, densityMax } = solve(link);
  expect(
    [low <= densityMin, high >= densityMax, high - low < 2 * (densityMax - densityMin)],
    `${[low, high, densityMin, densityMax]}`,
  ).toEqual([true, true, true]);
});

test('a patch multiplies the gas under it', () => {
  const { field } = solve(
    'case=custom&domain=0:1:0:1&nx=8&heavy=box(0,0,0.5,1)&light=circle(0.95,0.05,0.05)&compressed=stroke(0.1,0,0.06,0.2,0.06)',
    0,
  );
  expect(
    [field('density').slice(0, 8), field('pressure').slice(0, 3)].map((row) =>
      [...row].map((value) => Number(value.toFixed(5))),
    ),
  ).toEqual([
    [4, 4, 4, 4, 1, 1, 1, 0.25],
    [10, 10, 1],
  ]);
});
