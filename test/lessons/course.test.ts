// Each step's answer key, and each statement that it makes about a result, held against the step's own link.
import { expect, test } from 'vitest';
import { exactSolutionOf, flowOf } from '../../src/cases/problem';
import { CORE, FURTHER, stepNameOf } from '../../src/lessons/course';
import { asks } from '../../src/lessons/lesson';
import { findStop, setupOf } from '../../src/lessons/stops';
import { FLAGS, SOLID } from '../../src/numerics/flags';
import { gradientBased } from '../../src/numerics/linear-states';
import { mpCriterion } from '../../src/numerics/sensors/mp-criterion';
import { describeFailure } from '../../src/setup/advice/describe';
import { readLink } from '../../src/setup/link/read-link';
import { takesLong } from '../../src/setup/model/experiment';
import { scheduleOf } from '../../src/setup/model/resolve';
import { Simulation } from '../../src/solver/simulation';
import { errorOf, finish } from '../support';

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
const _height = ({ densityMin, densityMax }) => densityMax - densityMin;
const overshoot = ({ densityMin, densityMax }) => Math.max(1 - densityMin, densityMax - 2);
const between = (run, name, from, to) =>
  run.field(name).filter((_, cell) => run.centre(cell)[0] > from && run.centre(cell)[0] < to);
const percent = (share) => Math.round(100 * share);
const solveLink = (link) => solvePanels(readLink(link).experiment)[0];

/** Where a 1D field drops by more than 0.03 from one cell to the next, to two decimals of x. */
function jumps(run, name) {
  const drops = [...run.field(name)].map((value, cell, all) => value - (all[cell + 1] ?? value));
  const peaks = [...drops.keys()].filter(
    (cell) => drops[cell] > 0.03 && drops[cell] > drops[cell - 1] && drops[cell] >= drops[cell + 1],
  );
  return peaks.map((cell) => (cell + 1) / drops.length);
}

/** The order that a link's first panel shows between two grids. */
function orderOf(link, coarse, fine) {
  const [before, after] = [coarse, fine].map((nx) => errorOf(`${link}&nx=${nx}&precision=f64&cfl=0.1`));
  return Math.log(before / after) / Math.log(fine / coarse);
}

/** A sine's amplitude from its mean square, which does not depend on where the cells stand. */
const amplitudeOf = (run) =>
  Math.sqrt((2 * run.field('density').reduce((sum, rho) => sum + (rho - 1) ** 2, 0)) / run.grid.cells[0]);
const cellsWhere = (run, holds) =>
  [...run.flags.keys()].filter((cell) => !(run.flags[cell] & SOLID) && holds(run.centre(cell), cell));
const flaggedShare = (run, cells, flag) => cells.filter((cell) => run.flags[cell] & flag).length / cells.length;

/** Each asserts what the answer says, and returns for each option whether the runs bear it out. */
const CHECKS = {
  'first-order-and-muscl'(runs) {
    const [first, muscl] = runs.map((run) => run.field('density').filter((rho) => rho > 1.05 && rho < 1.95).length);
    expect(muscl).toBeLessThan(first / 2);
    return [first < muscl, muscl < first, first + muscl === 0];
  },
  'smooth-wave'(runs) {
    const [muscl, kept] = runs.map((run) => amplitudeOf(run) / 0.2);
    expect(muscl).toBeCloseTo(1 / 4, 1);
    return [kept < 0.7, kept >= 0.7 && kept <= 0.99, kept > 0.99];
  },
  'linear-shock'([linear], problem) {
    const exact = exactSolutionOf(problem);
    const errorsOf = (run) =>
      Array.from(run.field('density'), (rho, cell) => Math.abs(rho - exact(run.centre(cell), 0.2)[0]));
    const errors = errorsOf(linear);
    expect(linear.centre(errors.indexOf(Math.max(...errors)))[0]).toBeCloseTo(0.52, 1.8);
    expect(percent(1 - Math.min(...between(linear, 'density', 0.85, 1)) / 0.125)).toBe(5);
    expect(Math.max(...errorsOf(solveLink('case=sod&nx=100&scheme=mig')).slice(50, 55))).toBeLessThan(0.02);
    const rings = linear.densityMax > 1.005;
    return [!rings, rings, Math.max(...errors) < 0.01];
  },
  'density-jumps'([sod]) {
    const found = jumps(sod, 'density');
    expect(found).toEqual([expect.closeTo(0.69, 1.9), expect.closeTo(0.85, 1.9)]);
    return [1, 2, 3].map((count) => count === found.length);
  },
  'pressure-jumps'([sod]) {
    for (const name of ['pressure', 'u'])
      expect(span(between(sod, name, 0.65, 0.72)) / between(sod, name, 0.65, 0.72)[0]).toBeLessThan(0.01);
    const [shock, contact] = [0.85, 0.69].map((x) => jumps(sod, 'pressure').some((at) => Math.abs(at - x) < 0.02));
    return [shock && contact, shock && !contact, contact && !shock];
  },
  'slip-line'([layers]) {
    expect(span(layers.field('u'))).toBeGreaterThan(0.99);
    const pressure = layers.field('pressure').some((value) => Math.abs(value / 2.5 - 1) > 0.001);
    const density = Math.max(layers.densityMax - 1, 1 - layers.densityMin) > 0.001;
    return [pressure, density, !pressure && !density];
  },
  'criterion-everywhere'([{ flagged, moved }]) {
    expect(moved).toBeCloseTo(2 / 3, 1);
    return [flagged.criterion === 0, percent(flagged.criterion) <= 20, flagged.criterion > 0.9];
  },
  'energy-lost'(runs) {
    const losses = runs.map(({ kineticEnergy }) => percent(1 - 8 * kineticEnergy));
    expect(losses).toEqual([5, 10, 13]);
    return losses.map((loss) => loss === Math.min(...losses));
  },
  'finds-shocks'([mig, migD]) {
    const pressure = migD.field('pressure');
    const atStrongJumps = cellsWhere(
      migD,
      (_, cell) => (cell + 1) % 128 > 0 && Math.abs(Math.log(pressure[cell + 1] / pressure[cell])) > Math.log(1.5),
    );
    expect(atStrongJumps.length).toBeGreaterThan(100);
    expect(flaggedShare(migD, atStrongJumps, FLAGS.shock)).toBe(1);
    expect(mig.moved).toBeCloseTo(0.4, 1);
    const share = migD.moved;
    return [share < 0.1, share > 0.3 && share < 0.7, share > 0.8];
  },
  cylinder([run]) {
    const [pressure, vorticity] = [run.field('pressure'), run.field('vorticity')];
    const bowShock = cellsWhere(
      run,
      ([x], cell) =>
        x < 0.8 && !(run.flags[cell + 1] & SOLID) && pressure[cell] < 1.5 && pressure[cell + 1] > 2 * pressure[cell],
    );
    const wake = cellsWhere(run, ([x, y], cell) => x > 1.2 && Math.abs(y) < 0.15 && Math.abs(vorticity[cell]) > 5);
    expect(Math.min(bowShock.length, wake.length)).toBeGreaterThan(30);
    const [onShock, inWake] = [bowShock, wake].map((cells) => flaggedShare(run, cells, FLAGS.shock));
    return [onShock === 1 && inWake < 0.5, onShock < 0.5 && inWake > 0.5, onShock > 0.5 && inWake > 0.5];
  },
  'misses-contact'([linear, migD]) {
    expect(migD.digest()).toBe(linear.digest());
    expect(percent(overshoot(migD))).toBe(15);
    const [trailing, leading] = [0, 0.5].map(
      (from) =>
        flaggedShare(
          migD,
          cellsWhere(migD, ([x]) => x > from && x < from + 0.5),
          FLAGS.shock,
        ) > 0,
    );
    return [trailing && leading, leading && !trailing, !leading && !trailing];
  },
  'own-sensor'(runs) {
    const [before, after] = runs.map((run) => percent(overshoot(run)));
    expect([before, after]).toEqual([15, 3]);
    expect(runs[1].flagged.contact).toBeLessThan(1 / 5);
    return [after >= before / 2, after > 0 && after < before / 2, after === 0];
  },
  helmholtz([migD, migS]) {
    const density = migS.field('density');
    expect(migS.densityMin).toBeGreaterThan(0.8);
    expect(
      flaggedShare(
        migS,
        cellsWhere(migS, (_, cell) => density[cell] > 1.3 && density[cell] < 1.7),
        FLAGS.contact,
      ),
    ).toBeGreaterThan(0.95);
    const falls = [migD, migS].map(({ densityMin }) => densityMin < 0.7);
    return [...falls, !falls.includes(true)];
  },
  'keeps-eddies': ([mig, migS]) => [mig.enstrophy > migS.enstrophy, migS.enstrophy > 1.2 * mig.enstrophy],
  'contact-everywhere': ([everyWave, migS]) => [
    Math.abs(migS.enstrophy / everyWave.enstrophy - 1) < 0.05,
    migS.enstrophy > 1.2 * everyWave.enstrophy,
  ],
  'viscous-tube'([run]) {
    const [pressure, u] = [run.field('pressure'), run.field('u')];
    const frontAt = (height) => {
      const row = cellsWhere(run, ([x, y]) => x > 0.3 && Math.abs(y - height) < 0.0026);
      return Math.min(
        ...row.filter((cell) => pressure[cell] > 1.3 * pressure[row[0]]).map((cell) => run.centre(cell)[0]),
      );
    };
    expect(Math.min(...cellsWhere(run, ([, y]) => y < 0.02).map((cell) => u[cell]))).toBeLessThan(-0.3);
    const lead = frontAt(0.45) - frontAt(0.03);
    return [Math.abs(lead) < 0.02, lead > 0.08];
  },

  'short-waves'(runs) {
    const [compact, fifth] = runs.map((run) => amplitudeOf(run) / 0.2);
    expect([compact > 4 / 5, fifth < 1 / 2]).toEqual([true, true]);
    return [compact > fifth, fifth > compact];
  },
  orders() {
    const wave = 'case=density-wave&tEnd=0.25&scheme=';
    expect(Math.round(orderOf(`${wave}first-order`, 32, 64))).toBe(1);
    expect(Math.round(orderOf('case=isentropic-vortex&tEnd=0.5&scheme=ig4h', 128, 192))).toBe(2);
    const order = Math.round(orderOf(`${wave}ig4h`, 32, 64));
    return [2, 4, 16].map((factor) => factor === 2 ** order);
  },
  'refined-shock': ([{ densityMin }]) => [1 - densityMin / 0.125 < 0.01, 1 - densityMin / 0.125 > 0.05],
  'waves-at-contact'([sod], _, { face: [axis, ...cell] }) {
    const [leftward, rightward, entropy] = sod.observer
      .inspect(sod.snapshot, { axis, cell })
      .waves.map(({ stencil }) => span(stencil));
    const ratio = entropy / Math.max(leftward, rightward);
    return [ratio < 0.1, ratio > 100, ratio > 0.1 && ratio < 10];
  },
  'shock-and-wave'(runs) {
    const [teno, mig, migS] = runs.map((run) => span(between(run, 'density', 0.7, 1.9)));
    expect(migS).toBeGreaterThan(1.05 * teno);
    expect(
      flaggedShare(
        runs[2],
        cellsWhere(runs[2], ([x]) => x > 0.7 && x < 1.9),
        FLAGS.contact,
      ),
    ).toBeGreaterThan(0.95);
    const fromSensors = percent((migS - mig) / (migS - teno));
    return [fromSensors > 98, Math.abs(fromSensors) < 2, fromSensors >= 2 && fromSensors <= 98];
  },
  'weno-sensors'(runs) {
    expect(Math.min(runs[0].densityMin, runs[2].densityMin)).toBeGreaterThan(0.8);
    return runs.map(({ densityMin }) => densityMin < 0.6);
  },
  'nothing-to-find'([linear, migS, mig]) {
    expect(migS.flags.every((flags) => flags === 0)).toBe(true);
    const [most, kept, least] = [linear, migS, mig].map(({ kineticEnergy }) => kineticEnergy);
    return [migS.digest() === linear.digest(), kept < most && kept > least, kept <= least];
  },
  meshkov([migD, migS], _, __, [{ numerics }]) {
    expect(migD.time).toBeGreaterThan(1);
    expect(migD.densityMin).toBeGreaterThan(0);
    expect(migD.densityMin).toBeLessThan(migS.densityMin / 2);
    expect(migD.field('pressure').every((pressure) => pressure > 0)).toBe(true);
    expect(describeFailure(migD.failure, numerics)).toMatch(
      /^MIG-D failed at t = [\d.]+ near x = [\d.]+, y = [\d.]+: .*negative.* The safeguard is off\.$/,
    );
    const [d, s] = [migD.time === 9, migS.time === 9];
    return [d && s, d && !s, s && !d];
  },
  'threshold-no-help'([usual, sensitive]) {
    expect(span(sensitive.field('pressure'))).toBeLessThan(1e-12);
    const left = overshoot(sensitive) / overshoot(usual);
    return [left < 0.1, left >= 0.1 && left < 0.9, sensitive.digest() === usual.digest()];
  },
  thresholds([low, usual, high]) {
    expect([overshoot(low).toFixed(4), percent(overshoot(usual)), percent(overshoot(high))]).toEqual(['0.0003', 3, 10]);
    const [ringsLess, costs] = [overshoot(low) < overshoot(high), low.moved > 2 * high.moved];
    return [ringsLess && !costs, ringsLess && costs, !ringsLess];
  },
  'as-printed'([jump, printed]) {
    expect(printed.observer.faceQuantity(printed.snapshot, 'contact')[0]).toBeCloseTo(0.22, 2);
    expect(jump.flagged.contact).toBeCloseTo(1 / 4, 1);
    expect(printed.densityMin).toBeGreaterThan(0.8);
    expect(Math.abs(printed.densityMax - jump.densityMax)).toBeLessThan(0.05);
    const share = printed.flagged.contact;
    return [share > 0 && share < 0.5, share === 0, share === 1];
  },
  'hidden-contacts'([riemann]) {
    const centres = cellsWhere(riemann, (_, cell) => riemann.flags[cell] === FLAGS.contact).map(riemann.centre);
    expect(centres.filter(([x, y]) => x < 0.47 && y < 0.47 && Math.min(x, y) > 0.25).length).toBeGreaterThan(50);
    expect(centres.filter(([x, y]) => Math.abs(x - 0.5) < 0.03 && y > 0.6).length).toBeGreaterThan(50);
    return [centres.length > 200, centres.length === 0];
  },
};

const LESSONS = [...CORE, ...FURTHER];
const steps = LESSONS.flatMap((lesson) => lesson.steps);

test('every question has a check, every step its own name, and no run needs approval', () => {
  expect(steps.filter(asks).map(({ name }) => name)).toEqual(Object.keys(CHECKS));
  expect(new Set(steps.map(({ name }) => name)).size).toBe(steps.length);
  expect(steps.filter((step) => takesLong(setupOf(step, false).experiment))).toEqual([]);
  expect(steps.filter((step) => asks(step) && step.pointers.length === 0)).toEqual([]);
});

test('the core takes 50 minutes, and prints the equations that the inspector does', () => {
  expect(CORE.reduce((total, { minutes }) => total + minutes, 0)).toBe(50);
  const source = CORE.map((lesson) => lesson.source).join();
  for (const { equation } of [gradientBased, mpCriterion]) expect(source).toContain(equation);
});

test('each numbered step of the first release still opens the step on its subject', () => {
  const caseAt = (key) => setupOf(findStop(LESSONS, stepNameOf(key)).step, false).experiment.problem.case;
  const opened = [6, 5, 4, 4, 5, 3, 4].map((count, lesson) =>
    Array.from({ length: count }, (_, step) => caseAt(`${lesson + 1}:${step + 1}`)).join(' '),
  );
  expect(opened).toEqual([
    'custom custom density-wave sod sod sod',
    'sod sod sod kelvin-helmholtz shock-tube',
    'taylor-green taylor-green shu-osher shu-osher',
    'riemann contact contact lax',
    'contact kelvin-helmholtz kelvin-helmholtz richtmyer-meshkov kelvin-helmholtz',
    'rayleigh-taylor taylor-green taylor-green',
    'contact kelvin-helmholtz riemann contact',
  ]);
});

test.each(steps.filter(asks))('$name: the runs bear out the marked option alone', (step) => {
  const { experiment, view } = setupOf(step, true);
  const { options, right } = step.question;
  const borneOut = CHECKS[step.name](solvePanels(experiment), experiment.problem, view, experiment.panels);
  expect(borneOut).toEqual(options.map((_, index) => index === right));
});
