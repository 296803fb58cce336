import { expect, test } from 'vitest';
import { PAPER } from '../../../src/lessons/course';
import { FLAGS } from '../../../src/numerics/flags';
import { faceValue, gapOf, limitedWaves, waveSpans } from './cells';
import { all, contact, crest, eddy, flagged, flat, shock, trough, unflagged, worstRipple } from './features';
import { chart, holdSteps } from './hold';
import {
  between,
  cellsWhere,
  eddiesOf,
  energyLost,
  errorsOf,
  expectAll,
  flaggedShare,
  meanErrors,
  overshoot,
  percent,
  placeOfLargest,
  solveLink,
  span,
  waveKept,
} from './runs';

const deepestDip = all(trough, ({ run, cell }) => placeOfLargest(errorsOf(run)) === cell);
/** The true ones lie on the layers' middles, half a box apart. */
const falseEddy = all(eddy, ({ distanceTo }) => distanceTo([0.5, 0.25]) > 0.15 && distanceTo([0, 0.75]) > 0.3);

holdSteps(PAPER, {
  'why-it-matters': { points: { shock, eddy } },
  'linear-scheme': { says: ([cells]) => expectAll(gapOf(cells) < 0.005) },
  'smooth-wave': {
    says(runs) {
      const [muscl, kept] = runs.map(waveKept);
      expect(muscl).toBeCloseTo(1 / 4, 1);
      return [kept < 0.7, kept >= 0.7 && kept <= 0.99, kept > 0.99];
    },
    points: { 'IG4H keeps it': crest, 'MUSCL loses it': trough },
  },
  safeguard: {
    says([without, guarded]) {
      expectAll(faceValue(without, 'left') < 0, guarded.specimen.face.safeguard);
      expect(faceValue(guarded, 'left')).toBeCloseTo(0.1, 5);
    },
  },
  'linear-shock': {
    says([run]) {
      expect(solveLink('case=sod&nx=100&scheme=ig4h&safeguard=off')).toMatchObject({ steps: 0, failure: { time: 0 } });
      expectAll(run.safeguardSteps === 4, run.steps > 200);
      expect(percent(1 - Math.min(...between(run, 'density', 0.85, 1)) / 0.125)).toBe(5);
      const [worst] = run.centre(placeOfLargest(errorsOf(run)));
      return [0.5, 0.685, 0.85].map((x) => Math.abs(worst - x) < 0.03);
    },
    points: { 'deepest dip': deepestDip, ripples: all(crest, ({ run, cell }) => errorsOf(run)[cell] > 0.005) },
  },

  limiter: {
    says([linear, mig]) {
      expect(faceValue(mig, 'left', 'linear')).toBe(faceValue(linear, 'left'));
      expect(faceValue(mig, 'left')).toBeCloseTo(2, 5);
    },
  },
  'limited-shock': {
    says: ([, mig]) => expectAll(mig.safeguardSteps === 0, span(between(mig, 'density', 0.52, 0.64)) < 0.005),
    points: { 'IG4H’s dip': deepestDip, 'MIG has none': flat },
  },
  'three-waves': { says: ([cells]) => expectAll(...waveSpans(cells).map((jump) => jump > 0.1)) },
  'slip-line': {
    says([run]) {
      const pressure = [...run.field('pressure')];
      const steepest = Math.max(
        ...pressure.slice(run.grid.cells[0]).map((above, cell) => Math.abs(above - pressure[cell])),
      );
      const [isUniform, jumps] = [span(pressure) < 0.01, steepest > span(pressure) / 2];
      return [isUniform, jumps, !isUniform && !jumps && eddiesOf(run).length > 0];
    },
    points: { 'an eddy’s core': eddy },
  },
  criterion: {
    says([cells]) {
      expect(faceValue(cells, 'left')).toBeCloseTo(faceValue(cells, 'left', 'linear'), 10);
      expect(cells.specimen.face.waves.some(({ left }) => left.limited)).toBe(true);
      const fired = cells.specimen.line.faces.map(({ waves }) =>
        Number(waves.some(({ left, right }) => left.limited || right.limited)),
      );
      return ['000000000', '110011001', '001100110'].map((pattern) => pattern === fired.join(''));
    },
  },
  'criterion-everywhere': {
    says([
      {
        flagged: { criterion },
        moved,
      },
    ]) {
      expect(moved).toBeCloseTo(2 / 3, 1);
      return [criterion < 0.03, criterion >= 0.03 && criterion < 0.3, criterion > 0.9];
    },
    points: { 'Over 90 % of faces': chart('flagged') },
  },
  'energy-lost': {
    says([linear, mig]) {
      expect([linear, solveLink('case=taylor-green&nx=32&tEnd=5&cfl=0.5&scheme=teno')].map(energyLost)).toEqual([
        5, 13,
      ]);
      return [5, 10, 50].map((loss) => loss === energyLost(mig));
    },
    points: { 'Limiting loses energy': chart('energy') },
  },

  'pressure-kink': { says: ([cells]) => expectAll(...limitedWaves(cells)) },
  ducros: {
    says(runs) {
      for (const run of runs) {
        const pressure = run.field('pressure');
        const atShock = cellsWhere(run, ([x], cell) => x < 0.7 && pressure[cell + 1] > 1.2 * pressure[cell]);
        expectAll(atShock.length > 50, ...atShock.map((cell) => run.flags[cell] !== 0));
      }
    },
    points: { 'eddy limited': all(eddy, flagged(FLAGS.shock)), 'eddy spared': all(eddy, unflagged) },
  },
  'misses-contact': {
    says([linear, migD]) {
      expect(migD.digest()).toBe(linear.digest());
      expect(percent(overshoot(migD))).toBe(15);
      const [trailing, leading] = [0, 0.5].map(
        (from) => cellsWhere(migD, ([x], cell) => x > from && x < from + 0.5 && migD.flags[cell] !== 0).length > 0,
      );
      return [trailing && leading, leading && !trailing, !leading && !trailing];
    },
    points: { rings: worstRipple },
  },

  'contact-sensor': {
    says: (panels) => void expect(panels.map((cells) => limitedWaves(cells)[2])).toEqual([false, true]),
  },
  'own-sensor': {
    says(runs) {
      const [before, after] = runs.map((run) => percent(overshoot(run)));
      expect([before, after]).toEqual([15, 3]);
      expect(runs[1].flagged.contact).toBeLessThan(1 / 5);
      return [after >= before / 2, after > 0 && after < before / 2, after === 0];
    },
    points: { '15 %': worstRipple, '3 %': worstRipple },
  },
  'energy-kept': {
    says(runs) {
      expect(runs.map(energyLost)).toEqual([10, 5]);
      expect(runs[1].digest()).toBe(solveLink('case=taylor-green&nx=32&tEnd=5&cfl=0.5&scheme=ig4h').digest());
    },
    points: { 'The loss is halved': chart('energy') },
  },
  helmholtz: {
    says([{ densityMin }, migS]) {
      const density = migS.field('density');
      const mixed = cellsWhere(migS, (_, cell) => density[cell] > 1.3 && density[cell] < 1.7);
      expectAll(migS.densityMin > 0.8, flaggedShare(migS, mixed, FLAGS.contact) > 0.95);
      return [densityMin > 0.9, densityMin <= 0.9 && densityMin > 0.8, densityMin < 0.7];
    },
    points: { 'MIG-D rings': chart('extremes') },
  },
  'waves-and-sensors': {
    says([cells]) {
      expect(waveSpans(cells).map((jump) => jump > 0.5)).toEqual([false, false, true, true]);
      return ['1111', '0011', '0010'].map((pattern) => pattern === limitedWaves(cells).map(Number).join(''));
    },
  },
  'keeps-eddies': {
    async says(runs) {
      const unlimited = solveLink('case=double-shear&cfl=0.6&scheme=ig4h');
      const [[mig, migS], errors] = [runs.map((run) => eddiesOf(run).length), await meanErrors([...runs, unlimited])];
      expectAll(errors[0] > 4 * errors[1], migS === 2);
      expect(errors[2] / errors[1]).toBeCloseTo(1, 1);
      return [mig > migS, migS > mig, mig === migS];
    },
    points: { 'false eddy': falseEddy },
  },
  'contact-everywhere': {
    async says(runs) {
      const errors = await meanErrors([...runs, solveLink('case=double-shear&cfl=0.6&scheme=mig-s')]);
      const [sound, shear] = errors.map((error) => error / errors[2]);
      expect(shear).toBeCloseTo(1, 1);
      const eddies = 'case=taylor-green&nx=32&tEnd=5&cfl=0.5&scheme=ig4h';
      expect(energyLost(solveLink(`${eddies}&limiter=mp&shearSensor=mp`))).toBeGreaterThan(
        energyLost(solveLink(eddies)),
      );
      return [sound > 4 && shear < 2, shear > 4 && sound < 2, sound > 2 && shear > 2];
    },
    points: { 'false eddy': falseEddy },
  },
  'slanted-layer': {
    says([mig, migS]) {
      expectAll(...waveSpans(mig).map((jump) => jump > 0.1), ...limitedWaves(mig));
      expect(limitedWaves(migS)).toEqual([false, false, true, false]);
      const [left, right] = [3, 4].map((cell) => mig.specimen.cell(cell));
      const [across, along] = [1, 2].map((k) => Math.abs(left[k] / left[0] - right[k] / right[0]) > 0.5);
      return [along && !across, across && !along, along && across];
    },
  },
  'viscous-tube': {
    says([migD, migS]) {
      const onlyInB = cellsWhere(migS, ([x], cell) => x > 0.4 && migS.flags[cell] !== 0 && migD.flags[cell] === 0);
      const behind =
        onlyInB.filter((cell) => migS.centre(cell)[0] > 0.55 && migS.flags[cell] & FLAGS.contact).length /
        onlyInB.length;
      return [onlyInB.length < 100, behind < 0.3, onlyInB.length >= 100 && behind > 0.7];
    },
    points: { shock: all(shock, flagged(FLAGS.shock)), contact: all(contact, flagged(FLAGS.contact)) },
  },

  'always-limit': {
    async says(runs) {
      expect(overshoot(solveLink('case=contact&scheme=mig-s&entropySensor=always'))).toBeLessThan(5e-4);
      const [sensed, always] = await meanErrors(runs);
      return [1, 2, 4].map((factor) => Math.abs(always / sensed / factor - 1) < 0.02);
    },
  },
  'crude-limiter': {
    async says(runs) {
      const [[migS, migC], errors] = [runs.map(waveKept), await meanErrors(runs)];
      expect(Math.round(errors[0] / errors[1])).toBe(4);
      const slab = (cut) => overshoot(solveLink(`case=contact&scheme=mig-s&entropyLimiter=van-leer&contactCut=${cut}`));
      expect(slab(0.1)).toBeGreaterThan(5 * slab(0.01));
      return [migS > 1.1 * migC, migC > 1.1 * migS, Math.abs(migS / migC - 1) < 0.1];
    },
    points: { 'only clipped': all(crest, ({ y }) => y < 1.17), 'mostly lost': all(trough, ({ y }) => y > 0.9) },
  },
  'own-upwinding': { says: ([upwind, central]) => expectAll(gapOf(upwind) > 0.1, gapOf(central) < 1e-5) },
  'after-the-paper': {
    says: (runs) => void expect(runs.map(energyLost)).toEqual([13, 11, 6]),
    points: { 'Each wave its own treatment': chart('energy') },
  },
});

test('the summary’s price is that of the blast waves', () => {
  const runs = ['mig-s', 'mig'].map((scheme) => solveLink(`case=blast&nx=200&scheme=${scheme}`));
  expect(runs.map((run) => percent(run.safeguardSteps / run.steps))).toEqual([70, 3]);
});
