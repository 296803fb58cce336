// The course as a whole, without solving it.
import { expect, test } from 'vitest';
import { FOUNDATIONS, PAPER, SERIES } from '../../../src/lessons/course';
import { asks } from '../../../src/lessons/lesson';
import { readLinkOrStep, stopOf } from '../../../src/lessons/linked-lesson';
import { setupOf } from '../../../src/lessons/stops';
import { gradientBased } from '../../../src/numerics/linear-states';
import { mpCriterion } from '../../../src/numerics/sensors/mp-criterion';
import { takesLong } from '../../../src/setup/model/experiment';

const steps = SERIES.flat().flatMap((lesson) => lesson.steps);

test('every step has its own name, no run needs approval, and every answer shows or points at its evidence', () => {
  expect(new Set(steps.map(({ name }) => name)).size).toBe(steps.length);
  expect(steps.filter((step) => takesLong(setupOf(step, false).experiment))).toEqual([]);
  expect(steps.filter((step) => asks(step) && step.pointers.length === 0 && !step.show)).toEqual([]);
});

test.each([
  ['foundations', FOUNDATIONS],
  ['why-it-matters', PAPER],
])('the lecture that starts at %s takes 50 minutes, has notes throughout, and ends', (first, lessons) => {
  const own = lessons.flatMap((lesson) => lesson.steps);
  expect(lessons.reduce((total, { minutes }) => total + minutes, 0)).toBe(50);
  expect(own.filter(({ notes }) => !notes)).toEqual([]);
  expect([own[0].name, stopOf(first).previous, stopOf(own.at(-1).name).next]).toEqual([first, undefined, undefined]);
});

test('the paper’s lecture ends by naming a challenge', () => {
  const [, name] = /lesson=([a-z-]+)/.exec(PAPER.at(-1).steps.at(-1).notes);
  expect(stopOf(name).lesson.title).toBe('Challenges');
});

test('the paper’s lecture prints the equations that the inspector does', () => {
  const source = PAPER.map((lesson) => lesson.source).join();
  for (const { equation } of [gradientBased, mpCriterion]) expect(source).toContain(equation);
});

/** Each name of the first release, and words that show its subject. */
const RELEASED = {
  'why-it-matters': 'must damp a **shock**',
  'euler-equations': 'conserves mass',
  'cells-and-faces': '**face**',
  'first-order-and-muscl': 'First order and MUSCL',
  'linear-scheme': 'draws a parabola',
  'smooth-wave': 'A wave of 16 cells',
  'linear-shock': 'IG4H **rings**',
  limiter: '**MP** limiter',
  'three-waves': '**Entropy** and **shear**',
  'density-jumps': 'jumps will the density',
  'pressure-jumps': 'the pressure on show',
  'slip-line': 'slide past',
  criterion: '**MP criterion**',
  'criterion-everywhere': 'share of faces',
  'energy-lost': 'kinetic energy',
  ducros: '**Ducros**',
  'finds-shocks': 'Four gases',
  cylinder: 'A cylinder',
  'misses-contact': 'MIG-D equals IG4H',
  'waves-and-sensors': 'Each wave has its own sensor',
  'own-sensor': 'contact sensor too',
  helmholtz: 'roll up',
  'keeps-eddies': 'more eddies',
  'contact-everywhere': '**which wave**',
  'viscous-tube': 'sticks to the floor',
  summary: 'Treat each wave',
  challenge: 'write a better sensor',
  'short-waves': 'eight cells',
  orders: '**order**',
  'refined-shock': 'Here it has 800',
  'waves-at-contact': 'contact’s jump',
  'shock-and-wave': 'A shock runs into a wave',
  'weno-sensors': 'WENO-Z-D',
  'nothing-to-find': 'no sensor ever fires',
  meshkov: '**safeguard**',
  'threshold-no-help': 'ten thousand times lower',
  thresholds: 'contact sensor’s threshold',
  'as-printed': 'The paper prints',
  'hidden-contacts': 'has no contact',
  'exercises-limiting': 'MIG’s limiter',
  'exercises-waves': 'Choose two states',
  'exercises-price': 'where to limit',
  'exercises-ducros': 'Ducros value',
  'exercises-sensor': 'Entropy limiting',
  'exercises-smooth': 'five schemes',
  'exercises-reading': 'suggests in passing',
};

test.each(Object.entries(RELEASED))('lesson=%s still opens an experiment on its subject', (name, subject) => {
  const { text, question, answer } = stopOf(name).step;
  expect([text, question?.text, answer].join()).toContain(subject);
  expect(readLinkOrStep(`lesson=${name}`).complaints).toEqual([]);
});

test('each numbered step of the first release still opens the same step', () => {
  const opened = [6, 5, 4, 4, 5, 3, 4].map((count, lesson) =>
    Array.from({ length: count }, (_, step) => stopOf(`${lesson + 1}:${step + 1}`).step.name).join(' '),
  );
  expect(opened).toEqual([
    'smooth-wave short-waves orders linear-shock refined-shock exercises-limiting',
    'density-jumps pressure-jumps waves-at-contact slip-line exercises-waves',
    'criterion-everywhere energy-lost shock-and-wave exercises-price',
    'finds-shocks misses-contact threshold-no-help exercises-ducros',
    'own-sensor helmholtz keeps-eddies meshkov exercises-sensor',
    'weno-sensors nothing-to-find exercises-smooth',
    'thresholds as-printed hidden-contacts exercises-reading',
  ]);
});
