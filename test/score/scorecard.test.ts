import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SCORE_TABLE, scoreTable } from '../../bench/score-table';
import BUILT_IN from '../../src/score/built-in-scores.json';
import { measureRun } from '../../src/score/measure-run';
import { Results } from '../../src/score/results';
import { schemeNames } from '../../src/score/scheme-names';
import { schemesOf, scorecardLink, scoresOf, trialJobs, winners } from '../../src/score/scorecard';
import { DISSIPATION, placeOn, RINGING } from '../../src/score/trade-off';
import { ALL_TRIAL_IDS, TRIAL_IDS, TRIALS } from '../../src/score/trials';
import { SCHEME_IDS } from '../../src/setup/model/presets';
import { experimentOf } from '../support';

const schemeOf = (query) => schemesOf(experimentOf(query))[0];

test.each([
  ['mig-s', ['contactOvershoot', 'laxOvershoot', 'safeguardSteps', 'vortexAlarms', 'smoothWaveError']],
  ['muscl', ['sodError', 'energyKept']],
])('the stored scores of %s are what the solver gives (if not, run npm run scores)', async (id, sample) => {
  const [scheme, results] = [schemeOf(`case=sod&scheme=${id}`), new Results()];
  await results.complete(trialJobs([scheme], sample), [measureRun]);
  expect(BUILT_IN[id]).toMatchObject(scoresOf(scheme, results, sample));
  expect(Object.keys(scoresOf(scheme, results, sample))).toEqual(sample);
});

test('every built-in scheme has every score, and the manual shows them', () => {
  expect(Object.values(BUILT_IN).map(Object.keys)).toEqual(SCHEME_IDS.map(() => TRIAL_IDS));
  expect(readFileSync('docs/sensors.md', 'utf8').match(SCORE_TABLE)[0]).toBe(scoreTable(BUILT_IN));
});

test.each(ALL_TRIAL_IDS)('%s is a valid link', (id) => {
  expect(experimentOf(`${TRIALS[id].flow}&${TRIALS[id].view ?? ''}`).panels).toHaveLength(1);
});

test('the trials take a scheme’s parts, thresholds and flux, and nothing else from its link', () => {
  const own = 'scheme=mig-s&flux=roe&shockCut=0.1&entropySensor=abs(rho[1]-rho[0])>0.1';
  const plain = schemeOf(`case=sod&${own}`);
  const jobs = trialJobs([plain]);
  expect(trialJobs([schemeOf(`case=riemann&nx=64&cfl=0.01&safeguard=off&precision=f64&${own}`)])).toEqual(jobs);
  expect(schemeOf(jobs[0].link)).toEqual(plain);
  expect(schemeOf(scorecardLink([plain]))).toEqual(plain);
});

test('no fault wins a trial', () => {
  const { mig, 'first-order': firstOrder } = BUILT_IN;
  const antidiffusive = { ...mig, energyKept: 1.92, rollUp: 1 };
  expect(winners('energyKept', [mig, antidiffusive])).toEqual([true, false]);
  expect(winners('rollUp', [mig, antidiffusive, firstOrder])).toEqual([false, false, false]);
  expect(winners('facesMoved', [mig, firstOrder])).toEqual([true, false]);
  expect(winners('sodError', [firstOrder, { sodError: null }])).toEqual([true, false]);
  expect(placeOn(DISSIPATION.energy, antidiffusive)).toBeCloseTo(0.92, 12);
  expect(placeOn(RINGING, { ...mig, laxOvershoot: null })).toBeUndefined();
});

test('nobody wins a tie, or a trial that is still running', () => {
  expect(winners('sodOvershoot', [{ sodOvershoot: 0 }, { sodOvershoot: 1e-7 }])).toEqual([false, false]);
  expect(winners('sodError', [{ sodError: 1 }, {}])).toEqual([false, false]);
});

test('MIG-S beats MIG on energy and the shear layer, and loses on ringing, the safeguard and cross-flow', () => {
  const wins = (id) => winners(id, [BUILT_IN['mig-s'], BUILT_IN.mig])[0];
  const trials = ['energyKept', 'shearLayerError', 'contactOvershoot', 'safeguardSteps', 'crossFlow'];
  expect(trials.map(wins)).toEqual([true, true, false, false, false]);
});

test('schemes that differ never share a name', () => {
  const queries = ['mig-s', 'mig-s&cfl=0.1', 'mig-s&flux=roe', 'mig-s&shockCut=0.1', 'mig-s&flux=roe', 'mig&flux=roe'];
  expect(schemeNames(queries.map((query) => schemeOf(`case=sod&scheme=${query}`)))).toEqual([
    'MIG-S',
    'MIG-S',
    'MIG-S variant 1',
    'MIG-S variant 2',
    'MIG-S variant 1',
    'MIG variant',
  ]);
});

test.each([
  ['never', 0.0003, 4],
  ['always', 0.095, 3],
  ['mp', 0.023, 3],
])('with van Leer on the entropy wave and the sensor %s, the smooth wave errs by %d', async (sensor, error, digits) => {
  const scheme = schemeOf(`case=sod&scheme=mig-s&entropyLimiter=van-leer&entropySensor=${sensor}`);
  const { values } = await measureRun(trialJobs([scheme], ['smoothWaveError'])[0]);
  expect(values.error).toBeCloseTo(error, digits);
});

test('the timing is a job of its own, which leaves the other numbers of its flow alone', async () => {
  const [job, results] = [{ link: 'case=sod&nx=20&scheme=teno', needsTruth: false }, new Results()];
  await results.complete([{ ...job, isTiming: true }], [measureRun]);
  expect(Object.keys(results.of({ ...job, isTiming: true }).values)).toEqual(['stepCost']);
  expect(results.of(job)).toBeUndefined();
});
