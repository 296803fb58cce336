import { expect, test } from 'vitest';
import { flowAdvice } from '../../src/setup/advice/flow-advice';
import { CASE_IDS } from '../../src/setup/link/keys';
import { experimentOf } from '../support';

const adviceOn = (query) => flowAdvice(experimentOf(query).problem);
const BOX = 'case=custom&domain=0:1:0:1&nx=50&edges=periodic,periodic,slip-wall,slip-wall';

test.each([
  'box(0.4,-1,0.5,0.5),box(0.4,0.52,0.5,2)',
  'box(0.4,-1,0.5,0.51),box(0.4,0.53,0.5,2)',
  'box(-1,-1,2,0.5),box(-1,0.51,2,0.7)',
  'circle(0.3,0.5,0.1),circle(0.51,0.5,0.1)',
  'circle(0.5,0.11,0.1)',
  'circle(0.105,0.5,0.1),circle(0.895,0.5,0.1)',
  'polygon(0.2,0.2,0.8,0.2,0.8,0.5,0.4,0.5,0.4,0.52,0.8,0.52,0.8,0.8,0.2,0.8)',
])('there is a narrow gap in %s', (bodies) => {
  expect(adviceOn(`${BOX}&bodies=${bodies}`)).toMatch(/^The gap at \(.+, .+\) is only about a cell wide/);
});

test.each([
  'box(0.4,-1,0.5,0.5),box(0.4,0.55,0.5,2)',
  'box(0.4,0,0.5,0.5),box(0.4,0.5,0.6,1.01)',
  'circle(0.3,0.5,0.1),circle(0.45,0.5,0.1)',
  'stroke(0.05,0.2,0.2,0.25,0.22,0.3,0.26,0.32,0.3,0.33,0.36,0.3,0.45)',
])('there is none in %s', (bodies) => {
  expect(adviceOn(`${BOX}&bodies=${bodies}`)).toBeUndefined();
});

test('an open edge is pointed out only where gravity crosses it', () => {
  expect(adviceOn('case=custom&gravity=-1&edges=slip-wall,open')).toMatch(/open edge/);
  expect(adviceOn('case=custom&domain=0:1:0:1&gravity=-1')).toMatch(/open edge/);
  expect(adviceOn('case=custom&domain=0:1:0:1&gravity=-1&edges=open,open,slip-wall,given')).toBeUndefined();
});

test('no case needs advice as it comes', () => {
  expect(CASE_IDS.filter((id) => adviceOn(`case=${id}`))).toEqual([]);
});
