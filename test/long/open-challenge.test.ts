import { expect, test } from 'vitest';
import { stopOf } from '../../src/lessons/linked-lesson';
import { isMet } from '../../src/score/homework/homework';
import { solved } from '../lessons/homework-support';
import { LESS_UPWIND } from '../lessons/passing-formulas';

test('the open challenge can be passed', async () => {
  const { homework } = stopOf('challenge-open').step;
  const { scores } = await solved(homework, LESS_UPWIND);
  expect(
    homework.goals.map((goal) => isMet(goal, scores)),
    JSON.stringify(scores),
  ).toEqual([true, true, true]);
});
