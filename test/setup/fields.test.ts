import { expect, test } from 'vitest';
import { CASES } from '../../src/cases/registry';
import { cutSlice } from '../../src/fields/slice';
import { sliceRequest } from '../../src/fields/slice-request';
import { exactProfile } from '../../src/render/exact-profile';
import { fieldScale } from '../../src/render/scales';
import { readLink } from '../../src/setup/link/read-link';
import { FIELD_IDS, FIELDS, typicalRange } from '../../src/setup/model/fields';
import { expectRelative, experimentOf, solve } from '../support';

test.each(Object.keys(CASES))('%s has a colour scale for every field', (id) => {
  const { experiment, view } = readLink(`case=${id}&nx=16`);
  for (const field of FIELD_IDS) {
    const { low, high } = fieldScale(experiment.problem, { ...view, field });
    expect(Number.isFinite(high - low) && high > low, `${field}: ${low} to ${high}`).toBe(true);
  }
});

test('behind Sod’s shock, each field that has an exact curve lies on it', () => {
  const query = 'case=sod&nx=200';
  const run = solve(query);
  for (const field of FIELD_IDS.filter((id) => FIELDS[id].ofState)) {
    const exact = exactProfile(experimentOf(query).problem, field, run.time);
    expectRelative(run.field(FIELDS[field].quantity)[154], exact(run.centre(154)[0]), 0.02, field);
  }
  // The star pressure over the density right of the contact.
  expect(exactProfile(experimentOf(query).problem, 'temperature', 0.2)(0.77)).toBeCloseTo(0.30313 / 0.26557, 4);
});

test.each(['sod', 'implosion', 'taylor-green'])('a slice of temperature in %s is p/ρ', (id) => {
  const query = `case=${id}&nx=16`;
  const { experiment, view } = readLink(query);
  const run = solve(query, 3);
  const [temperature, pressure, density] = ['temperature', 'pressure', 'density'].map(
    (field) =>
      cutSlice(experiment.problem, run.observer, run, sliceRequest(experiment.problem, { ...view, field })).field,
  );
  expect(temperature).toEqual(pressure.map((value, cell) => value / density[cell]));
});

test.each([
  'case=sod&nx=100',
  'case=custom&nx=100&rho0=if(x<0.5,1,0.125)&p0=if(x<0.5,1,0.1)',
  'case=custom&nx=100&u0=if(x<0,2,0)&edges=given,open&tEnd=0.2',
  'case=double-mach&nx=64',
  'case=taylor-green&nx=16&tEnd=1',
])('the range of temperature fits %s', (query) => {
  const values = solve(query).field('temperature');
  const [low, high] = typicalRange(experimentOf(query).problem, 'temperature');
  const slack = (high - low) / 10;
  expect(values.every((value) => value > low - slack && value < high + slack)).toBe(true);
  expect(Math.max(...values) - Math.min(...values)).toBeGreaterThan((high - low) / 2);
});
