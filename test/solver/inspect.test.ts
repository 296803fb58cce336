import { expect, test } from 'vitest';
import { FLAGS } from '../../src/numerics/flags';
import { WAVE_FAMILIES } from '../../src/numerics/waves';
import { SCHEME_IDS } from '../../src/setup/model/presets';
import { finish, solve, start } from '../support';
import { flagsOf, SENSOR_FLAGS, wavesByCell } from './inspected';

test.each([
  ...SCHEME_IDS.map((scheme) => `case=riemann&nx=21&ny=14&shockCut=0.1&scheme=${scheme}`),
  'case=double-mach&nx=27&precision=f64',
  'case=kelvin-helmholtz&nx=19&contactSensor=printed&contactCut=0.22&scheme=mig-s',
  'case=viscous-tube&nx=22&re=200&contactSensor=mp',
  'case=blast&nx=61',
  'case=taylor-green&nx=12&ny=10&shockCut=1e-7&contactCut=1e-5',
])('the inspector agrees with the solver’s flags in every cell: %s', (query) => {
  const result = solve(query, 12);
  expect(wavesByCell(result).map(flagsOf)).toEqual([...result.flags].map((flags) => flags & SENSOR_FLAGS));
  expect(result.flags.some((flags) => flags & SENSOR_FLAGS)).toBe(!/ig4h|first-order|muscl/.test(query));
});

test('so it does on a past frame, under the numerics of that time', () => {
  const simulation = start('case=sod&nx=50&scheme=mig-s&scheme@0.05=teno&contactCut@0.05=0.5');
  const past = finish(simulation, 10);
  const { observer } = finish(simulation);
  expect(wavesByCell({ ...past, observer }).map(flagsOf)).toEqual([...past.flags].map((flags) => flags & SENSOR_FLAGS));
});

test('the sensor maps agree with the flags and with the inspector', () => {
  const result = solve('case=riemann&nx=30&scheme=mig-s', 25);
  const measure = (name) => [...result.observer.borrowFaceQuantity(result.snapshot, name)];
  const recorded = (flag) => [...result.flags].map((flags) => (flags & flag) !== 0);
  expect(measure('ducros').map((value) => value > 0.01)).toEqual(recorded(FLAGS.shock));
  expect(measure('contact').map((value) => value >= 0.01)).toEqual(recorded(FLAGS.contact));

  const waves = wavesByCell(result);
  for (const family of WAVE_FAMILIES) {
    const changes = measure(family);
    const isChanged = waves.map((all) =>
      all.some((wave) => wave.family === family && [wave.left, wave.right].some((side) => side.chosen !== side.linear)),
    );
    expect(changes.map((change) => change >= 0)).toEqual(recorded(family === 'entropy' ? FLAGS.contact : FLAGS.shock));
    expect(changes.filter((change, cell) => change > 1e-6 && !isChanged[cell])).toEqual([]);
    expect(changes.filter((change, cell) => change <= 0 && isChanged[cell])).toEqual([]);
  }
});

test('the shares of flagged faces count each face once', () => {
  // Each of the slab's two jumps fires its own face and one on either side.
  expect(solve('case=contact&nx=100', 0).flagged).toEqual({ contact: 0.06, shock: 0, criterion: 0, safeguard: 0 });
});

test('derived fields match Taylor–Green’s initial state', () => {
  const result = solve('case=taylor-green&nx=32&precision=f64', 0);
  const index = 1234;
  const [[sx, sy, sz], [cx, cy, cz]] = [Math.sin, Math.cos].map((part) => result.centre(index).map(part));
  const at = (name) => result.field(name)[index];
  expect(at('vorticity')).toBeCloseTo(Math.hypot(cx * sy * sz, sx * cy * sz, 2 * sx * sy * cz), 4);
  expect(at('q')).toBeCloseTo((sx * sy * cz) ** 2 - (cx * cy * cz) ** 2, 4);
  expect(at('dilatation')).toBeCloseTo(0, 10);
  expect(at('mach')).toBeCloseTo(Math.hypot(sx * cy * cz, cx * sy * cz) / Math.sqrt((5 / 3) * at('pressure')), 12);
  expect(at('entropy')).toBeCloseTo(Math.log(at('pressure')), 12);
});
