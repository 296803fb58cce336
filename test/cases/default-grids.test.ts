import { expect, test } from 'vitest';
import { caseOf } from '../../src/cases/problem';
import { CASE_IDS } from '../../src/setup/link/keys';
import { defaultProblem } from '../../src/setup/model/experiment';
import { solve } from '../support';

// The cases with bodies are held to their known answers, on smaller grids.
test.each(CASE_IDS.filter((id) => !caseOf({ case: id }).bodies))(
  'MIG-S finishes %s on its default grid, in single precision',
  (id) => {
    expect(solve(`case=${id}`)).toMatchObject({
      time: defaultProblem(id).tEnd,
      discretisation: { precision: 'f32', safeguard: true },
    });
  },
);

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
