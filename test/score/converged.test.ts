import { mean } from 'd3-array';
import { expect, test } from 'vitest';
import { profileError } from '../../src/cases/errors';
import { solve } from '../../src/playback/solve';
import { Pool } from '../../src/pool/pool';
import { convergedError, convergedField, convergedTruth } from '../../src/score/converged/answer';
import { pack, unpack } from '../../src/score/converged/packing';
import { periodicResample } from '../../src/score/converged/periodic-resample';
import { hasConvergedAnswer } from '../../src/score/converged/problem';
import { experimentOf } from '../support';

test('a state of the double shear layer survives packing, in both halves', async () => {
  const { problem, panels } = experimentOf('case=double-shear&nx=24&tEnd=0.2&scheme=ig4h');
  const { observer, capture } = await solve(problem, panels[0], new Pool(problem, []));
  const state = ['density', 'u', 'v', 'pressure'].map((name) => observer.cellQuantity(capture.snapshot, name));
  for (const [k, values] of unpack(pack(state, 24), 24).entries())
    expect(profileError(values, state[k]).l1).toBeLessThan(5e-5);
});

test('resampling a periodic field is exact to sixth order, on a grid of any shape', () => {
  const wave = (nx, ny) =>
    Array.from({ length: nx * ny }, (_, k) =>
      Math.sin(2 * Math.PI * (((k % nx) + 0.5) / nx + (2 * (Math.floor(k / nx) + 0.5)) / ny)),
    );
  const [coarse, fine] = [24, 48].map((n) => profileError(periodicResample(wave(n, n), n, [35, 17]), wave(35, 17)).l1);
  expect(Math.log2(coarse / fine)).toBeCloseTo(6, 0);
});

test.each([
  ['case=double-shear&nx=50&ny=70&scheme=muscl&cfl=0.5', true],
  ['case=double-shear&re=5000', false],
  ['case=double-shear&tEnd=0.5', false],
  ['case=double-shear&gamma=5/3', false],
  ['case=double-shear&viscosity=sutherland', false],
  ['case=double-shear&bodies=circle(0.5,0.5,0.1)', false],
  ['case=sod', false],
])('%s has the converged answer: %s', (link, expected) => {
  expect(hasConvergedAnswer(experimentOf(link).problem)).toBe(expected);
});

test('no error is given as less than the answer’s own', async () => {
  const { problem } = experimentOf('case=double-shear&nx=40&ny=24');
  const { density, ownError } = await convergedTruth(problem);
  const shifted = density.map((value) => value + 0.1);
  expect(await convergedError(problem, density)).toEqual({ error: ownError, isBound: true });
  expect(await convergedError(problem, shifted)).toEqual({ error: expect.closeTo(0.1, 12), isBound: false });
});

test('the answer keeps the mass of the start, and has vorticity of one sign in each half', async () => {
  const [density, { values }] = [await convergedField('density'), await convergedField('vorticity')];
  expect(mean(density.values)).toBeCloseTo(1.5, 4);
  // By Stokes, each half holds about the jump in u across it, which is 2, over its height.
  expect(mean(values.slice(0, values.length / 2))).toBeCloseTo(-4, 0);
  expect(mean(values.slice(values.length / 2))).toBeCloseTo(4, 0);
});
