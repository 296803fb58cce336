import { expect, test } from 'vitest';
import { handInLink } from '../../src/lessons/homework/hand-in';
import { markOf, marksCsv, studentsOf } from '../../src/lessons/homework/marks';
import { lessonFragmentIn } from '../../src/lessons/lesson-link';
import { readLinkOrStep, stopOf } from '../../src/lessons/linked-lesson';
import { readLesson } from '../../src/lessons/read-lesson';
import { upgraded } from '../../src/lessons/upgrade';
import { jobsOf } from '../../src/score/homework/entry';
import { describeColumns, listedLinks, openLinkList } from '../../src/score/link-list';
import { measureRun } from '../../src/score/measure-run';
import { recordsOf } from '../../src/tables/records';
import { FIRST, results, schemeWith } from './homework-support';
import { FOURTH_DIFFERENCE } from './passing-formulas';

const { homework } = FIRST;
const stepWith = (lines) => readLesson(`---\nshockscope: 2\n---\n# T\n## S\n${lines}`).steps[0];
const LINK = 'Link: case=sod\n';

test.each([
  [`${LINK}Goal: sodEror < 1\nFree: flux`, 'Line 7: “sodEror” is not known (did you mean sodError?)'],
  [`${LINK}Goal: sodError = 1\nFree: flux`, 'Line 7: A goal is a trial, then < or >'],
  [`${LINK}Goal: sodError <= 1\nFree: flux`, 'Line 7: A goal is a trial, then < or >'],
  [`${LINK}Goal: sodError < 1 %\nFree: flux`, 'sodError is not a share'],
  [`${LINK}Goal: timedStepCost < 1\nFree: flux`, '“timedStepCost” is not known'],
  [`${LINK}Goal: sodError < 1`, 'Line 7: Say what the student may change'],
  [`${LINK}Free: flux`, 'Line 7: “Free:” needs a goal'],
  [`${LINK}Goal: sodError < 1\nFree: cfl`, 'Line 8: “cfl” is not known'],
  ['Goal: sodError < 1\nFree: flux', 'Line 6: This line is about a flow'],
])('a faulty homework is refused with its cause: %j', (lines, message) => {
  expect(() => stepWith(lines)).toThrow(message);
});

test('goals may be dressed as a Markdown editor leaves them', () => {
  const dressed = stepWith(`${LINK}_Goal:_ \`sodError\` \\< 2e-3.\n**Free**: \`flux\` and \`linear\``);
  expect(dressed.homework).toEqual(stepWith(`${LINK}Goal: sodError<0.002\nFree: flux,linear`).homework);
});

test('in version 1 such lines are words, before and after an upgrade', () => {
  const old = `# T\n## S\n${LINK}Goal: sodError < 1\nFree: flux`;
  for (const text of [old, upgraded(old)])
    expect(readLesson(text).steps[0]).toMatchObject({ homework: undefined, text: expect.stringContaining('flux') });
});

const linkOf = (changes, name = '', reasoning = '', step = FIRST) =>
  `https://example.org/?${handInLink(step, step.homework, schemeWith(step.homework, changes), { name, reasoning }, step === FIRST)}`;

function studentsIn(text) {
  const layout = openLinkList(Buffer.from(text));
  return studentsOf(homework, listedLinks(layout, readLinkOrStep), describeColumns(layout) !== undefined);
}

async function marksIn(text) {
  const students = studentsIn(text);
  await results.complete(jobsOf(students.map(({ entry }) => entry)), [measureRun]);
  return students.map((student) => markOf(homework, student, results));
}

const GOOD = { entropySensor: FOURTH_DIFFERENCE };
const WHY = '=1+1, "quoted" & 100 % #1\nсглаживание 🌊';
const EASY = stepWith(`Link: ${FIRST.link}\nGoal: contactOvershoot < 99 %\nFree: entropySensor, entropyLimiter`);

test('a link from a lecturer’s own lesson carries its goals', () => {
  const link = linkOf(GOOD, 'Zoë', WHY, EASY);
  expect(stopOf(EASY.name, lessonFragmentIn(link)).step.homework).toEqual(EASY.homework);
  expect(studentsIn(link.replaceAll('&', '&amp;'))).toMatchObject([{ name: 'Zoë', reasoning: WHY, notes: [] }]);
});

test('a class is marked against the lecturer’s goals, whatever its links say', async () => {
  const marks = await marksIn(
    [
      `Here is mine: ${linkOf(GOOD, 'Zoë', WHY)}`,
      linkOf({ entropySensor: 'never' }, 'Easier goals', '', EASY),
      linkOf({ entropySensor: 'mp', entropyLimiter: 'mp' }, 'Other limiter', '', EASY),
      'Typo: case=contact&entropySensor=rho[',
      linkOf(GOOD, 'Cut', 'A reason that is long enough to be cut.').slice(0, -12),
      linkOf({ ...GOOD, cfl: 0.1, precision: 'f64' }, 'Zoë'),
    ].join('\n'),
  );
  expect(marks).toMatchObject([
    { name: 'Zoë', reasoning: WHY, passed: true, goalsMet: 2, notes: ['The same name comes again on line 6.'] },
    { passed: false, goalsMet: 1, changed: [] },
    { passed: false, goalsMet: 2, changed: ['entropyLimiter'] },
    { name: 'Typo', passed: false, goalsMet: 0, entry: undefined, notes: [expect.stringContaining('has a fault')] },
    { name: '', passed: true, notes: ['Its name and reasoning are cut short or damaged.'] },
    { passed: true, changed: [], scores: marks[0].scores },
  ]);
});

test('a form’s column of names wins, though a comment follows the link', () => {
  const text = `Time,Your name,Paste it here,Comment\n9:00,Zoë B,${linkOf(GOOD, 'Someone else')},none`;
  expect(studentsIn(text)).toMatchObject([{ name: 'Zoë B', signed: 'Someone else', notes: [] }]);
});

test.each([',', ';'])('marks with “%s” keep students’ text as text, and can be marked again', async (separator) => {
  const marks = await marksIn(`${linkOf(GOOD, '@Zoë', WHY)}\nBad: case=nothing`);
  const csv = marksCsv(homework, marks, separator);
  const [heading, ...rows] = recordsOf(csv, separator).map(({ cells }) => cells);
  expect(rows.slice(0, 2).map((row) => Object.fromEntries(heading.map((key, at) => [key, row[at]])))).toMatchObject([
    { name: "'@Zoë", passed: 'yes', 'smoothWaveError < 0.002': 'yes', reasoning: `'${WHY}` },
    { name: 'Bad', passed: 'no', smoothWaveError: '' },
  ]);
  expect((await marksIn(csv)).map(({ scores }) => scores)).toEqual(marks.map(({ scores }) => scores));
});
