import { expect, test } from 'vitest';
import { stopOf } from '../../src/lessons/linked-lesson';
import { shortestLink, withoutDefaults } from '../../src/playground/short-link';
import { CASE_IDS } from '../../src/setup/link/keys';
import { readLink } from '../../src/setup/link/read-link';
import { writeLink } from '../../src/setup/link/write-link';
import { PACKED, SLIDES, stepLink, Tab } from './tab';

const spelt = (link) => writeLink(readLink(link).experiment, readLink(link).view);

test.each([
  ...CASE_IDS.map((id) => `case=${id}`),
  'case=sod&scheme=mig-d,mig-s&nx=50&b.cfl=0.4&a.flux@0.1=hll&field=pressure',
  'case=riemann&config=6',
])('%s comes back from its long form', (link) => {
  expect(withoutDefaults(spelt(link))).toBe(link);
});

test('a step of the course goes by its name, until something is changed', async () => {
  const loadCourse = async () => ({ stopOf: (name) => stopOf(name, `text=${PACKED}`) });
  const tab = await Tab.open('lesson=step-1&present=on', { loadCourse });
  expect(shortestLink(tab.state, { present: false })).toBe('lesson=step-1');
  expect(shortestLink(tab.state, { present: false, paused: false })).toContain('case=sod');
  await tab.do('changeProblem', { nx: 20 });
  expect(shortestLink(tab.state, {})).toMatch(/^case=sod.*nx=20.*lesson=step-1$/);
});

test('a lesson in a link is left out, unless the step has nothing else', async () => {
  expect(shortestLink((await Tab.open(stepLink(2))).state, {})).toBe('case=contact&scheme=first-order&nx=16&tEnd=0.05');
  expect(shortestLink((await Tab.open(`lesson=title#${SLIDES}`)).state, {})).toBe(`lesson=title#${SLIDES}`);
});
