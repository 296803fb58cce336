import { expect, test } from 'vitest';
import { precisionAdvice } from '../../src/setup/advice/precision-advice';
import { CASE_IDS } from '../../src/setup/link/keys';
import { experimentOf, solve } from '../support';

const WHISPER = 'case=shock-tube&rhoL=1.2&rhoR=1.2&pL=101335&pR=101325&tEnd=0.001';

test.each([
  [WHISPER, /differs by only 1e−4/],
  ['case=shock-tube&rhoL=1&rhoR=2&pL=101335&pR=101325', /differs by only/],
  ['case=density-wave&amplitude=0.00001', /differs by only/],
  ['case=shock-tube&rhoR=1e-15&pR=1e-20', /thinnest gas/],
  ['case=shock-tube&uL=1000&uR=0', /kinetic energy/],
])('double precision is suggested for %s', (query, reason) => {
  expect(precisionAdvice(experimentOf(query))).toMatch(reason);
});

test('it is not suggested for a built-in case, nor where it is in use', () => {
  const queries = [...CASE_IDS.map((id) => `case=${id}`), `${WHISPER}&precision=f64`];
  expect(queries.filter((query) => precisionAdvice(experimentOf(query)))).toEqual([]);
});

test.each(['f32', 'f64'])('LeBlanc’s tube runs to its end in %s', (precision) => {
  const result = solve(
    `case=shock-tube&gamma=5/3&rhoL=1&pL=0.0667&rhoR=0.001&pR=6.67e-11&x0=0.333&tEnd=0.667&nx=400&precision=${precision}`,
  );
  expect(result.time).toBe(0.667);
  // The exact shock is then at x = 0.886, and compresses the gas fourfold.
  expect(result.field('density').findLastIndex((density) => density > 0.0025) / 400).toBeCloseTo(0.886, 1);
});
