import { expect, test } from 'vitest';
import { caseOf } from '../../src/cases/problem';
import { solve } from '../support';

test.each(Array.from({ length: 19 }, (_, k) => k + 1))('MIG-S finishes Riemann configuration %i', (config) => {
  expect(solve(`case=riemann&nx=40&config=${config}`).time).toBe(
    caseOf({ case: 'riemann' }).ending({ config }).endTime,
  );
});

test.each([
  ['richtmyer-meshkov', 1.24, 1e-3],
  ['shock-bubble', 6, 1e-5],
  ['double-mach', 10, 1e-12],
])('%s at mach=%f starts from its published state', (id, mach, publishedDigits) => {
  const [published, derived] = ['', `&mach=${mach}`].map((pair) => solve(`case=${id}&nx=48&precision=f64${pair}`, 0));
  for (const name of ['mass', 'energy', 'kineticEnergy'])
    expect(Math.abs(derived[name] / published[name] - 1)).toBeLessThan(publishedDigits);
});
