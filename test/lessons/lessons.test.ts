// Each statement that a lesson makes about a result, held against that step's own link.
import { expect, test } from 'vitest';
import { flowOf } from '../../src/cases/problem';
import { densityError, observedOrder, STUDIES, studyExperiments } from '../../src/lessons/convergence';
import { LESSONS, linkOfStep } from '../../src/lessons/course';
import { FLAGS } from '../../src/numerics/flags';
import { describeFailure } from '../../src/setup/describe';
import { readLink } from '../../src/setup/read-link';
import { scheduleOf } from '../../src/setup/resolve';
import { Simulation } from '../../src/solver/simulation';
import { finish } from '../support';

const solved = new Map();

/** Several steps share a panel, which is solved once. */
function solvePanels({ problem, panels }) {
  return panels.map((method) => {
    const key = JSON.stringify([problem, method]);
    if (!solved.has(key)) solved.set(key, finish(new Simulation(flowOf(problem), scheduleOf(method))));
    return solved.get(key);
  });
}

const span = (values) => Math.max(...values) - Math.min(...values);
const height = ({ densityMin, densityMax }) => densityMax - densityMin;
const overshoot = ({ densityMin, densityMax }) => Math.max(1 - densityMin, densityMax - 2);
const between = (run, name, from, to) =>
  run.field(name).filter((_, cell) => run.centre(cell)[0] > from && run.centre(cell)[0] < to);
const percent = (share) => Math.round(100 * share);
const digestOf = (link) => solvePanels(readLink(link).experiment)[0].digest();

/** Where a 1D field drops by more than 0.03 from one cell to the next, to two decimals of x. */
function jumps(run, name) {
  const drops = [...run.field(name)].map((value, cell, all) => value - (all[cell + 1] ?? value));
  const peaks = [...drops.keys()].filter(
    (cell) => drops[cell] > 0.03 && drops[cell] > drops[cell - 1] && drops[cell] >= drops[cell + 1],
  );
  return peaks.map((cell) => (cell + 1) / drops.length);
}

function orders(id) {
  const errors = studyExperiments(id)
    .slice(-2)
    .map((experiment) => solvePanels(experiment).map((run) => densityError(experiment.problem, run.field('density'))));
  return [0, 1].map((panel) =>
    observedOrder(
      STUDIES[id].grids.slice(-2),
      errors.map((row) => row[panel]),
    ),
  );
}

const CHECKS = {
  'smooth-wave': ([wave]) => expect(height(wave) / 0.4).toBeGreaterThan(0.999),
  'short-waves'([compact, upwind]) {
    expect(height(compact) / 0.004).toBeGreaterThan(4 / 5);
    expect(height(upwind) / 0.004).toBeLessThan(1 / 2);
    expect(upwind.flagged.shock).toBe(0);
  },
  orders() {
    expect(orders('density-wave').map(Math.round)).toEqual([4, 5]);
    expect(orders('isentropic-vortex').map(Math.round)).toEqual([2, 2]);
  },
  'linear-shock'([linear, limited], _, problem) {
    expect(densityError(problem, linear.field('density'))).toBeGreaterThan(
      2 * densityError(problem, limited.field('density')),
    );
    expect(percent(1 - Math.min(...between(linear, 'density', 0.85, 1)) / 0.125)).toBe(5);
    expect(limited.densityMin).toBeCloseTo(0.125, 5);
    expect(limited.densityMax).toBeCloseTo(1, 5);
  },
  'refined-shock': ([linear]) => expect(1 - linear.densityMin / 0.125).toBeGreaterThan(0.05),

  'density-jumps': ([sod]) =>
    expect(jumps(sod, 'density')).toEqual([expect.closeTo(0.69, 1.9), expect.closeTo(0.85, 1.9)]),
  'pressure-jumps'([sod]) {
    expect(jumps(sod, 'pressure')).toEqual([expect.closeTo(0.85, 1.9)]);
    for (const name of ['pressure', 'u'])
      expect(span(between(sod, name, 0.65, 0.72)) / between(sod, name, 0.65, 0.72)[0]).toBeLessThan(0.01);
  },
  'waves-at-contact'([sod], { face: [axis, ...cell] }) {
    const [leftward, rightward, entropy] = sod.observer
      .inspect(sod.snapshot, { axis, cell })
      .waves.map(({ stencil }) => span(stencil));
    expect(entropy).toBeGreaterThan(100 * Math.max(leftward, rightward));
  },
  'slip-line'([layers]) {
    expect(span(layers.field('u'))).toBeGreaterThan(0.99);
    expect(layers.field('pressure').every((pressure) => Math.abs(pressure / 2.5 - 1) < 0.02)).toBe(true);
    expect(Math.max(layers.densityMax - 1, 1 - layers.densityMin)).toBeLessThan(0.02);
  },

  'criterion-everywhere': ([mig]) => expect(mig.flagged.criterion).toBeGreaterThan(0.9),
  'energy-lost'(runs) {
    expect(runs.map(({ kineticEnergy }) => percent(1 - 8 * kineticEnergy))).toEqual([5, 10, 13]);
    expect(runs[0].enstrophy).toBeGreaterThan(runs[1].enstrophy);
    expect(runs[1].enstrophy).toBeGreaterThan(runs[2].enstrophy);
  },
  'shock-and-wave'([weno, migS]) {
    const waves = (run) => span(between(run, 'density', 0.7, 1.9));
    expect(waves(migS)).toBeGreaterThan(1.4 * waves(weno));
    expect(waves(migS)).toBeGreaterThan(waves(solvePanels(readLink('case=shu-osher&scheme=weno-z-s').experiment)[0]));
  },

  'finds-shocks'([mig, migD]) {
    const pressure = migD.field('pressure');
    const atStrongJumps = migD.flags.filter(
      (_, cell) => (cell + 1) % 128 > 0 && Math.abs(Math.log(pressure[cell + 1] / pressure[cell])) > Math.log(1.5),
    );
    expect(atStrongJumps.length).toBeGreaterThan(100);
    expect(atStrongJumps.every((flags) => flags & FLAGS.shock)).toBe(true);
    expect(migD.flagged.shock).toBeLessThan(0.1);
    expect(mig.flagged.criterion).toBeGreaterThan(0.5);
  },
  'misses-contact'([linear, migD]) {
    expect(migD.digest()).toBe(linear.digest());
    expect(migD.flagged.shock).toBe(0);
    expect(percent(overshoot(migD))).toBe(15);
  },
  'threshold-no-help'([usual, sensitive]) {
    expect(sensitive.digest()).toBe(usual.digest());
    expect(span(sensitive.field('pressure'))).toBeLessThan(1e-12);
  },

  'own-sensor'(runs) {
    expect(runs.map((run) => percent(overshoot(run)))).toEqual([15, 3]);
    expect(runs[1].flagged.contact).toBeLessThan(1 / 5);
  },
  helmholtz([migD, migS]) {
    const density = migS.field('density');
    expect(migD.densityMin).toBeLessThan(0.7);
    expect(migS.densityMin).toBeGreaterThan(0.8);
    const onInterface = migS.flags.filter((_, cell) => density[cell] > 1.3 && density[cell] < 1.7);
    expect(onInterface.filter((flags) => flags & FLAGS.contact).length).toBeGreaterThan(0.95 * onInterface.length);
  },
  'keeps-eddies': ([mig, migS]) => expect(migS.enstrophy).toBeGreaterThan(1.2 * mig.enstrophy),
  meshkov([migD, migS]) {
    expect(migS).toMatchObject({ time: 9, numerics: { safeguard: 'off' } });
    expect(migD.time).toBeGreaterThan(1);
    expect(migD.densityMin).toBeGreaterThan(0);
    expect(migD.densityMin).toBeLessThan(migS.densityMin / 2);
    expect(migD.field('pressure').every((pressure) => pressure > 0)).toBe(true);
    expect(describeFailure(migD.failure, migD.numerics)).toMatch(
      /^MIG-D failed at t = [\d.]+ near x = [\d.]+, y = [\d.]+: .*negative.* The safeguard is off\.$/,
    );
  },

  'weno-sensors'([everywhere, ducros, both]) {
    expect(ducros.densityMin).toBeLessThan(0.6);
    expect(Math.min(everywhere.densityMin, both.densityMin)).toBeGreaterThan(0.8);
    expect(both.enstrophy).toBeGreaterThan(everywhere.enstrophy);
  },
  'nothing-to-find'([linear, migS, mig]) {
    expect(migS.digest()).toBe(linear.digest());
    expect(migS.flags.every((flags) => flags === 0)).toBe(true);
    expect(mig.kineticEnergy).toBeLessThan(migS.kineticEnergy);
    expect(mig.enstrophy).toBeLessThan(migS.enstrophy);
  },

  thresholds([low, usual, high]) {
    expect(overshoot(low).toFixed(3)).toBe('0.005');
    expect([usual, high].map((run) => percent(overshoot(run)))).toEqual([3, 15]);
    expect(high.digest()).toBe(digestOf('case=contact&scheme=mig-d'));
  },
  'as-printed'([jump, printed]) {
    expect(printed.flagged.contact).toBe(1);
    expect(printed.observer.faceQuantity(printed.snapshot, 'contact')[0]).toBeCloseTo(0.22, 2);
    expect(jump.flagged.contact).toBeCloseTo(1 / 4, 1);
    expect(printed.densityMin).toBeGreaterThan(0.8);
    expect(Math.abs(printed.densityMax - jump.densityMax)).toBeLessThan(0.05);
  },
  'hidden-contacts'([riemann]) {
    const centres = [...riemann.flags.keys()]
      .filter((cell) => riemann.flags[cell] === FLAGS.contact)
      .map(riemann.centre);
    expect(centres.length).toBeGreaterThan(200);
    expect(centres.filter(([x, y]) => x < 0.47 && y < 0.47 && Math.min(x, y) > 0.25).length).toBeGreaterThan(50);
    expect(centres.filter(([x, y]) => Math.abs(x - 0.5) < 0.03 && y > 0.6).length).toBeGreaterThan(50);
  },
};

const steps = LESSONS.flatMap((lesson, index) =>
  lesson.steps.map((step, at) => ({ ...step, link: linkOfStep([index + 1, at + 1]) })),
);

test('every link is valid, every finding has a check and a prediction before it, and every lesson ends in exercises', () => {
  expect(steps.flatMap(({ link }) => readLink(link).complaints)).toEqual([]);
  expect(steps.filter(({ finding, prediction }) => finding && prediction).map(({ id }) => id)).toEqual(
    Object.keys(CHECKS),
  );
  expect(steps.filter(({ finding }) => !finding)).toEqual(
    LESSONS.map(() => expect.objectContaining({ id: 'exercises' })),
  );
});

test.each(steps.filter(({ finding }) => finding))('$id: $finding', ({ id, link }) => {
  const { experiment, view } = readLink(link);
  CHECKS[id](solvePanels(experiment), view, experiment.problem);
});
