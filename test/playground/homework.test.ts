import { expect, test } from 'vitest';
import { goalRun } from '../../src/lessons/homework/goal-run';
import { handInLink, unpackSignature } from '../../src/lessons/homework/hand-in';
import { studentsOf } from '../../src/lessons/homework/marks';
import { readLinkOrStep } from '../../src/lessons/linked-lesson';
import { packLesson } from '../../src/lessons/packing';
import { handInOnShow, pointersOf } from '../../src/playground/step-phase';
import { readClassList } from '../../src/score/class-list/read-list';
import { listedLinks } from '../../src/score/link-list';
import { results, schemeWith, solved } from '../lessons/homework-support';
import { Tab } from './tab';

const LESSON = `lesson=step-1#text=${packLesson(`---\nshockscope: 2\n---\n# T\n## S
Link: case=sod&nx=16&tEnd=0.05&scheme=first-order,mig-s
Goal: laxOvershoot < 1 %
Free: entropySensor`)}`;

test('a missed goal opens its run at the end, on the worst place, beside the goals', async () => {
  const tab = await Tab.open(LESSON);
  const { homework } = tab.state.lesson.stop.step;
  const { numerics, jobs } = await solved(homework, { entropySensor: 'never' });
  const { setup, pointer } = goalRun('laxOvershoot', [numerics], results.of(jobs.get('laxOvershoot')));
  await tab.do('openGoal', setup, pointer);
  const { view, run, experiment } = tab.state;
  expect([experiment.problem.case, run.phase, view.dock, view.zoom]).toEqual(['lax', 'ended', 'homework', 5]);
  // The peak lies between Lax's contact and its shock, above the plateau of 1.304.
  const [{ place }] = pointersOf(tab.state);
  expect(place).toMatchObject({ x: expect.closeTo(0.75, 1), y: expect.closeTo(1.37, 1) });
  expect(view.centre[0]).toBeCloseTo(place.x, 3);
  await tab.do('tryScheme', homework.start);
  expect([pointersOf(tab.state), tab.state.view.zoom]).toEqual([[], 1]);
});

test('a link that was handed in shows its signature, after a reload too, until its scheme is changed', async () => {
  const student = await Tab.open(LESSON);
  const { step } = student.state.lesson.stop;
  const [numerics, signature] = [schemeWith(step.homework, { entropySensor: 'mp' }), { name: 'Zoë', reasoning: 'So.' }];
  await student.do('tryScheme', numerics);
  expect(student.state.experiment.panels.map((panel) => panel.numerics.entropySensor)).toEqual(['preset', 'mp']);

  const tab = await (await Tab.open(handInLink(step, step.homework, numerics, signature, false))).reload();
  expect(unpackSignature(handInOnShow(tab.state).signature)).toEqual(signature);
  await tab.do('changeNumerics', { entropySensor: 'never' });
  expect([handInOnShow(tab.state), tab.address.includes('by=')]).toEqual([undefined, false]);
});

test('a link that was handed in is ready to be marked, and a list that cannot be read leaves the last one', async () => {
  const { step } = (await Tab.open(LESSON)).state.lesson.stop;
  const numerics = schemeWith(step.homework, { entropySensor: 'always' });
  const tab = await Tab.open(handInLink(step, step.homework, numerics, { name: 'A', reasoning: '' }, false));
  tab.page.openClassList(await readClassList(new Blob([tab.state.classList.pasted])));
  const { layout } = tab.state.classList;
  const students = studentsOf(step.homework, listedLinks(layout, readLinkOrStep), false);
  expect([tab.state.view.dock, students]).toMatchObject(['marks', [{ name: 'A', entry: { numerics } }]]);
  tab.page.openClassList(await readClassList(new Blob([' ']), 'list.csv'));
  expect(tab.state.classList).toMatchObject({ layout, warning: expect.stringMatching(/^list.csv cannot be used/) });
});
