import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { caseOf } from '../../src/cases/problem';
import { CASE_IDS } from '../../src/setup/link/keys';
import { readLink } from '../../src/setup/link/read-link';
import { DEFAULT_VIEW, HIDEABLE } from '../../src/setup/link/view';
import { writeLink } from '../../src/setup/link/write-link';
import { FIELD_IDS } from '../../src/setup/model/fields';
import { switchTime, withSwitch } from '../../src/setup/model/method';
import { SCHEME_IDS } from '../../src/setup/model/presets';
import { experimentOf } from '../support';

const CLEAN = 'v=1&case=sod&scheme=mig-d,mig-s&nx=100&b.contactCut=0.05';
const WHOLE = `https://example.org/shock/?${CLEAN}`;

test('a link spells out all that decides the result', () => {
  expect(writeLink(experimentOf(CLEAN))).toBe(
    'v=1&case=sod&scheme=mig-d,mig-s&nx=100&tEnd=0.2&gamma=1.4&cfl=0.2&flux=hllc&precision=f32&safeguard=on&shockCut=0.01&contactCut=0.01&b.contactCut=0.05&contactSensor=jump',
  );
});

test.each(CASE_IDS)('a typical link to %s is under 300 characters', (id) => {
  const { experiment, view } = readLink(`case=${id}&scheme=mig-d,mig-s&field=pressure&contours=on`);
  expect(`https://someone.github.io/shockscope/?${writeLink(experiment, view)}`.length).toBeLessThan(300);
});

test.each([
  WHOLE,
  `?${CLEAN}`,
  `${WHOLE}#top`,
  `${WHOLE}.`,
  `(${WHOLE}).`,
  `<${WHOLE}>`,
  ` ${WHOLE}\n`,
  `${WHOLE}&`,
  `${WHOLE}%29`,
  WHOLE.replaceAll('&', '&amp;'),
  WHOLE.replaceAll('&', '&amp;amp;'),
  WHOLE.replaceAll('&', '&amp%3B'),
  WHOLE.replaceAll('&', '&#38;'),
  WHOLE.replace(',', '%2C'),
  WHOLE.replace(',', '%252C'),
  encodeURIComponent(WHOLE),
  `?${encodeURIComponent(CLEAN)}`,
  `${WHOLE}&utm_source=chat&fbclid=a%26nx%3D8&gclid=1`,
  WHOLE.toUpperCase(),
  WHOLE.replace('mig-s', 'MIG_S'),
  WHOLE.replace('mig-d,mig-s', 'mig%20d,+mig–s'),
  WHOLE.replace('nx=100', ' nx = 100 '),
  WHOLE.replace('0.05', '0,05'),
  WHOLE.replace('0.05', '.5E-1'),
  WHOLE.replace('nx=100', 'nx=1e+2'),
  WHOLE.replace('nx=100', 'nx=100&NX=100'),
  WHOLE.replace('v=1&', ''),
])('reads %j as the clean link', (link) => {
  expect(readLink(link)).toEqual({ experiment: experimentOf(CLEAN), view: DEFAULT_VIEW, complaints: [] });
});

test.each([
  ['nx=1,024', (problem) => problem.nx, 1024],
  ['gamma=1,667', (problem) => problem.gamma, 1.667],
  ['gamma=5/3', (problem) => problem.gamma, 5 / 3],
  ['uL=−2', (problem) => problem.values.uL, -2],
])('%s has one reading that is allowed', (pair, read, expected) => {
  expect(read(experimentOf(`case=sod&${pair}`).problem)).toBe(expected);
});

describe('a fault is named, with what is allowed', () => {
  test.each([
    ['case=sods', /case=sods is not known \(did you mean sod\?\).*kelvin-helmholtz.* sod,/],
    ['scheme=mig-s,mig-x', /“mig-x”.*ig4h, mig, mig-d/],
    ['scheme=mig,mig,mig,mig,mig,mig', /has 6 entries. Use 1 to 5/],
    ['nx=1e9', /nx=1e9 is out of range. Use a whole number from 8 to 4096/],
    ['nx=7', /nx=7 is out of range/],
    ['nx=10.5', /not a whole number/],
    ['nx=', /nx= has no value/],
    ['nx=4000', /4000 × 4000 cells.*4,194,304/],
    ['nx=64&nx=96', /nx is given more than once, as 64 and 96/],
    ['cfl=0 2', /cfl=0 2 is not a number/],
    ['cfl=NaN', /not a number/],
    ['cfl=1/0', /out of range/],
    ['case=viscous-tube&re=2,500', /re=2,500 is ambiguous: it may mean 2.5 or 2500/],
    ['case=taylor-green&nx=33', /nx=33 cannot be halved.*octant=off/],
    ['case=sod&re=100', /re does not apply to case=sod, which takes nx/],
    ['case=sod&ny=16', /ny does not apply/],
    ['shockcutt=0.1', /“shockcutt” is not a known key. Did you mean shockCut\?/],
    ['__proto__=1', /not a known key/],
    ['scheme=mig,teno&c.cfl=0.1', /c.cfl names a panel that is not there. Use a or b/],
    ['b.tEnd=1', /b.tEnd is the same for all panels/],
    ['c.nx=64', /c.nx names a panel that is not there/],
    ['b.nx@0.1=64', /cannot be switched mid-run/],
    ['b.nx=5000', /b.nx=5000 is out of range/],
    ['case=sod&a.ny=64', /a.ny does not apply to case=sod/],
    ['case=taylor-green&a.nx=17', /panel a’s own grid: nx=17 cannot be halved/],
    ['scheme=teno&contactSensor=mp', /contactSensor=mp is for mig-s only, but panel a runs teno/],
    ['scheme=mig-s&contactSensor=mp&scheme@0.1=mig', /contactSensor=mp is for mig-s only/],
    ['precision@0.1=f64', /cannot be switched mid-run/],
    ['scheme@soon=mig', /soon is not a number/],
    ['range=2:1', /range=2:1 is empty/],
    ['v=2', /v=2 is not a link version/],
    [`case=sod&${'x'.repeat(9000)}`, /9009 characters. Use at most 8000/],
    ['case=sod&bodies=circle(0,0,1)', /bodies does not apply to case=sod/],
    ['bodies=circle(0.5,0.5)', /has a circle with 2 numbers, where it takes x, y and r/],
    ['bodies=circle(0.5,0.5,-1)', /has a circle whose size is not above zero/],
    ['bodies=ball(0,0,1)', /has “ball”, which is not known/],
    ['bodies=circle(0,0,1', /cannot be read from “circle\(0,0,1” on/],
    ['bodies=box(-1,-1,2,2)', /bodies leave no gas/],
    [`bodies=${Array(41).fill('circle(0,0,0.1)')}`, /has 41 shapes. Use at most 40 shapes/],
    [`light=polygon(${Array.from({ length: 802 }, (_, k) => k % 7)})`, /has 401 points/],
  ])('fault %#', (link, message) => {
    expect(readLink(link).complaints).toEqual([expect.stringMatching(message)]);
  });

  test('and the rest is kept', () => {
    expect(readLink(`${CLEAN}&cfl=fast&colour=red`).experiment).toEqual(experimentOf(CLEAN));
  });
});

describe('properties', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const someOf = (record) => fc.record(record, { requiredKeys: [] });
  const numerics = someOf({
    cfl: between(0.001, 2),
    flux: fc.constantFrom('hllc', 'hllc-lm'),
    safeguard: fc.constantFrom('on', 'off'),
    shockCut: between(0, 1000),
    contactSensor: fc.constantFrom('jump', 'printed'),
    entropyLimiter: fc.constantFrom('thinc', 'none', 'preset'),
    shearUpwind: fc.oneof(between(0.5, 1), fc.constant('preset')),
    sharpness: between(1, 3),
    variables: fc.constantFrom('waves', 'primitive', 'preset'),
    integrator: fc.constantFrom('euler', 'rk3'),
  });
  const panel = fc.record({ scheme: fc.constantFrom(...SCHEME_IDS), numerics, time: between(0, 10), later: numerics });
  const view = someOf({
    field: fc.constantFrom(...FIELD_IDS),
    zoom: between(1, 1024),
    hide: fc.subarray([...HIDEABLE]),
    charts: fc.subarray(['energy', 'cost']),
    lesson: fc.constant('2:3'),
  });
  const problem = fc.constantFrom(...CASE_IDS).chain((id) => {
    const parameters = Object.entries(caseOf({ case: id }).parameters).map(([name, { range, choosesPreset }]) => [
      name,
      choosesPreset ? fc.integer({ min: range[0], max: range[1] }) : between(...range),
    ]);
    const common = {
      nx: fc.integer({ min: 4, max: 100 }).map((half) => 2 * half),
      tEnd: between(1e-12, 1e4),
      gamma: between(1.01, 3),
    };
    return someOf({ ...common, ...Object.fromEntries(parameters) }).map((values) => ({ case: id, ...values }));
  });
  const pairs = (record, prefix = '', suffix = '') =>
    Object.entries(record).map(([key, value]) => `${prefix}${key}${suffix}=${value}`);
  const validLink = fc
    .tuple(problem, fc.array(panel, { minLength: 1, maxLength: 5 }), view)
    .map(([chosen, panels, looks]) =>
      [
        ...pairs({ ...chosen, ...looks, scheme: panels.map(({ scheme }) => scheme) }),
        ...panels.flatMap((one, k) => [
          ...pairs(one.numerics, `${'abcde'[k]}.`),
          ...pairs(one.later, `${'abcde'[k]}.`, `@${one.time}`),
        ]),
      ].join('&'),
    );

  const expectRoundTrip = ({ experiment, view: looks }) =>
    expect(readLink(writeLink(experiment, looks))).toEqual({ experiment, view: looks, complaints: [] });

  test('any valid setup survives the round trip through a link', () => {
    fc.assert(
      fc.property(validLink, (link) => {
        expect(readLink(link).complaints).toEqual([]);
        expectRoundTrip(readLink(link));
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('any string gives a valid setup, and complaints that are sentences', () => {
    const damaged = fc
      .tuple(validLink, fc.nat(), fc.nat(5), fc.string({ unit: fc.constantFrom(...'&=.,@%#?:-e09 ') }))
      .map(([link, at, cut, junk]) => link.slice(0, at % link.length) + junk + link.slice((at % link.length) + cut));
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: 'binary' }), damaged), (text) => {
        const reading = readLink(text);
        for (const complaint of reading.complaints)
          expect(complaint).toMatch(/^(?!.*(undefined|\[object)).{10,}[.?]$/s);
        expectRoundTrip(reading);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('switches', () => {
  test('take the shortest time that names their step', () => {
    expect(switchTime({ time: 0.30012, previousTime: 0.29975 })).toBe(0.3);
    expect(switchTime({ time: 0.31274, previousTime: 0.31239 })).toBe(0.3127);
    expect(switchTime({ time: 0, previousTime: -Infinity })).toBe(0);
  });

  test('replace later ones, and vanish when undone', () => {
    const [method] = experimentOf('scheme=mig-s&scheme@0.2=mig-d&cfl@0.5=0.1').panels;
    expect(withSwitch(method, 0.3, { shockCut: 1 }).switches).toEqual([
      { time: 0.2, changes: { scheme: 'mig-d' } },
      { time: 0.3, changes: { shockCut: 1 } },
    ]);
    expect(withSwitch(method, 0.2, { scheme: 'mig-s' }).switches).toEqual([]);
  });
});

test('a link that ends in thousands of marks is read', () => {
  const { experiment, complaints } = readLink(`case=custom&rho0=(1+x)${').'.repeat(3900)}`);
  expect([complaints, experiment]).toEqual([[], experimentOf('case=custom&rho0=(1+x)')]);
});

test('a lesson’s text does not count towards the length of its link', () => {
  expect(readLink(`case=sod#text=${'a'.repeat(9000)}`).complaints).toEqual([]);
});
