import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { handInLink } from '../../src/lessons/homework/hand-in';
import { FIRST, solved } from '../lessons/homework-support';
import { FOURTH_DIFFERENCE } from '../lessons/passing-formulas';
import { scratchFolder, shockscope } from './command';

test('score gives the page’s marks, and a bad link stops nothing', async () => {
  const [list, csv] = ['class.txt', 'marks.csv'].map((name) => join(scratchFolder(), name));
  const { numerics, scores } = await solved(FIRST.homework, { entropySensor: FOURTH_DIFFERENCE });
  const link = handInLink(FIRST, FIRST.homework, numerics, { name: 'Zoë', reasoning: 'So.' }, true);
  writeFileSync(list, `Bad\tscheme=nothing\n${link}\n`);
  expect(await shockscope('score', '--links', list, '--homework', FIRST.name, '--csv', csv)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('2 of 2 runs'),
    panels: [
      { name: 'Bad', passed: false },
      { name: 'Zoë', passed: true, changed: [], reasoning: 'So.', ...scores },
    ],
  });
  expect(readFileSync(csv, 'utf8')).toMatch(/^\ufeffline,name,passed,.*\n1,Bad,no,.*\n2,Zoë,yes,2,yes,yes,.*\n$/);
});

test('a lesson’s file with several homeworks needs its step named', async () => {
  const file = 'src/lessons/course/further/5-challenges.md';
  const [unnamed, named] = await Promise.all(
    [file, `${file}#${FIRST.name}`].map((step) => shockscope('score', `lesson=${FIRST.name}`, '--homework', step)),
  );
  expect(unnamed).toMatchObject({ code: 2, stderr: expect.stringContaining(`${file}#challenge-shock`) });
  expect(named).toMatchObject({ code: 0, panels: [{ passed: false, goalsMet: 1 }] });
});
