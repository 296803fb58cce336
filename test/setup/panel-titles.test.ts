import { expect, test } from 'vitest';
import { curveName, describeSwitch, isVariant, panelDetail, panelTitle } from '../../src/setup/advice/panel-titles';
import { NUMERICS_KEYS, NUMERICS_NAMES } from '../../src/setup/link/numerics-keys';
import { experimentOf } from '../support';

const details = (query, time = 0) => {
  const experiment = experimentOf(query);
  return experiment.panels.map((_, panel) => panelDetail(experiment, panel, time));
};

test.each([
  ['scheme=mig-d,mig-s', ['Shock sensor only', 'Shock and contact sensors']],
  [
    'scheme=mig-s,mig-s&b.acousticSensor=contact&b.shearSensor=contact',
    ['Shock and contact sensors', 'Contact sensor on all waves'],
  ],
  [
    'scheme=mig-s,mig-s,mig-s&b.contactCut=0.1&c.contactCut=0.2',
    ['Contact threshold 0.01', 'Contact threshold 0.1', 'Contact threshold 0.2'],
  ],
  ['scheme=muscl,muscl&safeguard=off&b.limiter=superbee', ['Limited straight lines', 'Superbee limiter']],
  [
    'scheme=mig-s&shearSensor=never&acousticSensor=mp,ducros',
    ['MP criterion or Ducros sensor on sound waves, shear waves never limited'],
  ],
  ['scheme=mig-d,mig-s&safeguard=off', ['Shock sensor only', 'Shock and contact sensors']],
  ['scheme=mig,mig&integrator=euler&b.cfl=0.9', ['CFL number 0.2', 'CFL number 0.9']],
  ['scheme=mig&cfl=0.6&precision=f64', ['The MP criterion decides']],
  ['scheme=teno&contactCut=0.5&limiter=teno', ['Drops rough stencils']],
  ['scheme=mig-s&limiter=weno-z&entropyLimiter=mp', ['MP limiter on entropy waves, WENO-Z limiter']],
  ['scheme=mig-s&entropyLimiter=thinc&sharpness=2', ['THINC limiter on entropy waves, THINC sharpness 2']],
  ['scheme=mig-c,mig-c&b.shearUpwind=1&shearLimiter=mp', ['Central shear waves', 'Upwinding of shear 1']],
  ['scheme=muscl&variables=primitive&integrator=euler', ['Limits the primitive variables, Euler steps']],
  [
    'scheme=mig,mig&a.entropySensor=rho[0]>2&b.entropySensor=p[0]>2',
    ['Formula rho[0]>2 on entropy waves', 'Formula p[0]>2 on entropy waves'],
  ],
])('a subtitle names what sets its panel apart: %s', (query, expected) => {
  expect(details(query)).toEqual(expected);
});

test('a title leaves out the settings that all panels share', () => {
  const experiment = experimentOf('scheme=mig-s,mig-s&safeguard=off&b.flux=roe');
  expect([0, 1].map((panel) => panelTitle(experiment, panel))).toEqual(['A · MIG-S, HLLC flux', 'B · MIG-S, Roe flux']);
});

test.each([
  ['first-order,mp5&b.limiter=none', 'A · First order; B · MP5, no limiter'],
  ['mig,mig-s&b.flux=roe', 'A · MIG; B · MIG-S'],
  ['first-order,first-order&b.flux=rusanov', 'A · First order, HLLC flux; B · Rusanov flux'],
  ['mp5,mp5,wa-5&b.acousticSensor=ducros', 'A · MP5; B · MP5 variant; C · WA-5'],
  ['mig,mig&a.acousticSensor=contact&b.shearSensor=contact', 'A · MIG variant; B · MIG variant 2'],
  ['mig,mig&b.limiter@0.1=mc', 'A · MIG; B · MIG variant'],
])('curves that differ have names that differ: %s', (schemes, expected) => {
  const experiment = experimentOf(`scheme=${schemes}`);
  expect(experiment.panels.map((_, panel) => curveName(experiment, panel)).join('; ')).toBe(expected);
});

test('a subtitle says what its panel ran before a switch', () => {
  expect([0.1, 0.3].flatMap((time) => details('scheme=mig-d&scheme@0.2=teno', time))).toEqual([
    'Shock sensor only',
    'Until t = 0.2: MIG-D',
  ]);
});

test('a switch back to the preset’s part names that part', () => {
  const [method] = experimentOf('scheme=mig-s&limiter=mc&limiter@0.2=preset').panels;
  expect(describeSwitch(method, method.switches[0])).toBe('MP limiter from t = 0.2');
});

test.each(NUMERICS_NAMES.filter((name) => name !== 'scheme'))('panels that differ in %s never share a name', (name) => {
  const { codec } = NUMERICS_KEYS[name];
  const values =
    codec.options?.filter((option) => option !== 'preset') ??
    (name.endsWith('Sensor') ? ['mp', 'jameson', 'never', 'always'] : [0.5, 0.75, 1]);
  const inUse = 'scheme=mig-s&acousticSensor=ducros,jameson&entropyLimiter=thinc&flux=roe';
  const { problem, panels } = experimentOf(inUse);
  const numerics = values.map((value) => ({ ...panels[0].numerics, [name]: value }));
  for (const [index, one] of numerics.entries()) {
    for (const other of numerics.slice(0, index)) {
      const pair = { problem, panels: [one, other].map((own) => ({ numerics: own, switches: [] })) };
      expect(panelTitle(pair, 0).slice(1)).not.toBe(panelTitle(pair, 1).slice(1));
    }
  }
});

test.each([
  ['scheme=mp5&limiter=none', true],
  ['scheme=first-order&entropyUpwind=0.5', true],
  ['scheme=mig-d&acousticSensor=jameson', true],
  ['scheme=mig-d&acousticSensor=ducros&limiter=mp&shockCut=0.1&flux=rusanov', false],
])('%s is a variant of its preset: %s', (query, expected) => {
  expect(isVariant(experimentOf(query).panels[0].numerics)).toBe(expected);
});
