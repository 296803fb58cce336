import { expect, test } from 'vitest';
import { solve } from '../support';

// Heat that flowed uphill in the wall layer once piled up densities of 880 here.
test.each(['mig', 'mig-s'])('%s keeps the viscous tube’s density in bounds at Re = 2500', (scheme) => {
  const { failure, densityMin, densityMax } = solve(`case=viscous-tube&nx=128&scheme=${scheme}`);
  expect(failure).toBeUndefined();
  expect(densityMin).toBeGreaterThan(10);
  expect(densityMax).toBeLessThan(135);
});
