import { expect, test } from 'vitest';
import { readLesson } from '../../src/lessons/read-lesson';
import { withPanelTitles } from '../../src/lessons/stops';
import { upgraded } from '../../src/lessons/upgrade';
import { curveName, panelDetail, panelTitle } from '../../src/setup/advice/panel-titles';
import { readLink } from '../../src/setup/link/read-link';
import { writeLink } from '../../src/setup/link/write-link';

const LINK = 'case=contact&scheme=first-order,first-order&b.entropyUpwind=0.5';
const lessonWith = (lines, version = 2) => `---\nshockscope: ${version}\n---\n# T\n## S\nLink: ${LINK}\n${lines}`;
const stepWith = (lines) => readLesson(lessonWith(lines)).steps[0];
const STEP = stepWith('Panel: A: Upwind\n**Panel:** b: Central,\u00a0η = 0,5, the <b>mean</b>');
const titlesOn = (link) => {
  const experiment = withPanelTitles(readLink(link).experiment, STEP);
  return experiment.panels.map((_, panel) => panelTitle(experiment, panel));
};

test('a step names its panels and their curves in its own words, and their link stays as it was', () => {
  const { experiment } = readLink(LINK);
  const titled = withPanelTitles(experiment, STEP);
  expect(titlesOn(LINK)).toEqual(['A · Upwind', 'B · Central']);
  expect([curveName(titled, 1), panelDetail(titled, 0, 0), panelDetail(titled, 1, 0)]).toEqual([
    'B · Central',
    '',
    'η = 0,5, the <b>mean</b>',
  ]);
  expect(writeLink(titled)).toBe(writeLink(experiment));
});

test('the names stay through a change of the grid, and all go with the case or any change of a panel', () => {
  expect(titlesOn(`${LINK}&nx=64`)).toEqual(titlesOn(LINK));
  const others = ['b.cfl=0.7', 'b.nx=64', 'b.flux@0.1=roe'].map((change) => `${LINK}&${change}`);
  for (const link of [...others, LINK.replace('contact', 'sod'), 'case=contact&scheme=first-order'])
    expect(titlesOn(link).filter((title) => !title.includes('First order'))).toEqual([]);
});

test.each([
  ['WENO (Z, 2008)', { name: 'WENO (Z, 2008)', detail: '' }],
  ['WENO (Z, 2008), new', { name: 'WENO (Z, 2008)', detail: 'new' }],
  ['CFL 0,5', { name: 'CFL 0,5', detail: '' }],
])('a comma inside %j is part of the name', (words, title) => {
  expect(stepWith(`Panel: A: ${words}`).panelTitles).toEqual({ 0: title });
});

test.each([
  ['Panel: C: Third', /^Line 7: .*a panel that the link has/],
  ...['B New', 'B - New', '2: New'].map((slip) => [`Panel: ${slip}`, /^Line 7: Write “Panel: A: a name/]),
  ['Panel: A:', /^Line 7: Write “Panel: A: a name/],
  ['Panel: A: A name that goes on for far too long', /^Line 7: .*at most 22 characters/],
  ['Panel: A: One\nPanel: a: Two', /^Line 8: .*panel A twice/],
])('%j is refused with its line', (lines, message) => expect(() => stepWith(lines)).toThrow(message));

test('other lines that start with the word are words, as all of them are in version 1', () => {
  expect(stepWith('Panel: three experts').text).toBe('Panel: three experts');
  const old = lessonWith('Panel: A: the left one', 1);
  for (const text of [old, upgraded(old)]) {
    const [step] = readLesson(text).steps;
    expect([step.panelTitles, step.text.replace('\\', '')]).toEqual([undefined, 'Panel: A: the left one']);
  }
});
