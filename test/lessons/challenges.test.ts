import { expect, test } from 'vitest';
import { SERIES } from '../../src/lessons/course';
import { stopOf } from '../../src/lessons/linked-lesson';
import BUILT_IN from '../../src/score/built-in-scores.json';
import { countMet, isMet } from '../../src/score/homework/homework';
import { SENSOR_LIBRARY } from '../../src/setup/examples/sensor-library';
import { SENSOR_IDS } from '../../src/setup/link/sensor-list';
import { FIRST, solved } from './homework-support';
import { AT_SHOCKS_ALONE, FOURTH_DIFFERENCE } from './passing-formulas';

const SECOND = stopOf('challenge-shock').step;
const ON_THE_PAGE = [...SENSOR_IDS, ...SENSOR_LIBRARY.map(({ formula }) => formula)];

/** Stops at the first goal that is missed, which spares most 2D runs. */
async function passes({ homework }, changes) {
  for (const goal of homework.goals) {
    const { scores } = await solved({ ...homework, goals: [goal] }, changes);
    expect(scores[goal.trial]).toBeTypeOf('number');
    if (!isMet(goal, scores)) return false;
  }
  return true;
}

test('a formula passes the first challenge, and no sensor that the page offers does', async () => {
  expect(await passes(FIRST, { entropySensor: FOURTH_DIFFERENCE })).toBe(true);
  for (const entropySensor of ON_THE_PAGE) expect(await passes(FIRST, { entropySensor }), entropySensor).toBe(false);
});

test('a formula passes the second challenge, and no sensor that the page offers does', async () => {
  expect(await passes(SECOND, { acousticSensor: AT_SHOCKS_ALONE, shearSensor: AT_SHOCKS_ALONE })).toBe(true);
  // Sod's tube has no shear wave, and in the vortex no sensor raises fewer alarms than `never`.
  for (const acousticSensor of ON_THE_PAGE)
    expect(await passes(SECOND, { acousticSensor, shearSensor: 'never' }), acousticSensor).toBe(false);
});

test('the course gives neither formula away', () => {
  const course = SERIES.flat()
    .map(({ source }) => source)
    .join();
  expect(course).not.toMatch(/6\s*(\*|%2A)\s*rho\[|mp(\s|%20)+and(\s|%20)+ducros|ducros(\s|%20)+and(\s|%20)+mp/i);
});

test('MIG-C is the best built-in scheme on the shear layer, and none beats it', () => {
  const { homework } = stopOf('challenge-open').step;
  for (const scores of Object.values(BUILT_IN)) expect(isMet(homework.goals[0], scores)).toBe(false);
  expect(countMet(homework, BUILT_IN['mig-c'])).toBe(1);
});
