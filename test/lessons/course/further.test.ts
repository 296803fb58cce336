import { expect } from 'vitest';
import { FURTHER } from '../../../src/lessons/course';
import { FLAGS, SOLID } from '../../../src/numerics/flags';
import { describeFailure } from '../../../src/setup/advice/describe';
import { errorOf } from '../../support';
import { waveSpans } from './cells';
import { all, contact, crest, flagged, jump, shock, trough, unflagged, worstRipple } from './features';
import { chart, docked, holdSteps } from './hold';
import { between, cellsWhere, flaggedShare, overshoot, percent, smearedCells, span, waveKept } from './runs';

/** The order that a link's first panel shows between two grids. */
function orderOf(link, coarse, fine) {
  const [before, after] = [coarse, fine].map((nx) => errorOf(`${link}&nx=${nx}&precision=f64&cfl=0.1`));
  return Math.log(before / after) / Math.log(fine / coarse);
}

holdSteps(FURTHER, {
  'short-waves': {
    says(runs) {
      const [compact, fifth] = runs.map(waveKept);
      expect([compact > 4 / 5, fifth < 1 / 2]).toEqual([true, true]);
      return [compact > fifth, fifth > compact];
    },
    points: { 'Short waves decay': docked('dispersion') },
  },
  orders: {
    says() {
      const wave = 'case=density-wave&tEnd=0.25&scheme=';
      expect(Math.round(orderOf(`${wave}first-order`, 32, 64))).toBe(1);
      expect(Math.round(orderOf('case=isentropic-vortex&tEnd=0.5&scheme=ig4h', 128, 192))).toBe(2);
      const order = Math.round(orderOf(`${wave}ig4h`, 32, 64));
      return [2, 4, 16].map((factor) => factor === 2 ** order);
    },
    points: { 'The slope is the order': docked('sweep') },
  },
  'refined-shock': {
    says: ([{ densityMin }]) => [1 - densityMin / 0.125 < 0.01, 1 - densityMin / 0.125 > 0.05],
    points: { 'the same dip': all(trough, ({ y }) => y < 0.12) },
  },
  'waves-at-contact': {
    says([cells]) {
      const [leftward, rightward, entropy] = waveSpans(cells);
      const ratio = entropy / Math.max(leftward, rightward);
      return [ratio < 0.1, ratio > 100, ratio > 0.1 && ratio < 10];
    },
  },
  'shock-and-wave': {
    says(runs) {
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
    points: { 'MIG and MIG-S are alike': crest },
  },
  'finds-shocks': {
    says([mig, migD]) {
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
    points: { 'MIG-D limits far less': chart('moved') },
  },
  cylinder: {
    says([run]) {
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
    points: { limited: all(shock, flagged(FLAGS.shock)), 'left alone': unflagged },
  },
  'weno-sensors': {
    says(runs) {
      expect(Math.min(runs[0].densityMin, runs[2].densityMin)).toBeGreaterThan(0.8);
      return runs.map(({ densityMin }) => densityMin < 0.6);
    },
    points: { 'WENO-Z-D rings': chart('extremes') },
  },
  thinc: {
    says(runs) {
      const [mp, thinc] = runs.map((run) => smearedCells(run) / 2);
      expect(thinc).toBeLessThan(mp);
      return [2, 5, 10].map((cells) => Math.abs(thinc - cells) <= 1);
    },
    points: { 'still sharp': jump },
  },
  'nothing-to-find': {
    says([linear, migS, mig]) {
      expect(migS.flags.every((flags) => flags === 0)).toBe(true);
      const [most, kept, least] = [linear, migS, mig].map(({ kineticEnergy }) => kineticEnergy);
      return [migS.digest() === linear.digest(), kept < most && kept > least, kept <= least];
    },
    points: { 'MIG-S lies on IG4H': chart('energy') },
  },
  meshkov: {
    says([migD, migS]) {
      expect(migD.time).toBeGreaterThan(1);
      expect(migD.densityMin).toBeGreaterThan(0);
      expect(migD.densityMin).toBeLessThan(migS.densityMin / 2);
      expect(migD.field('pressure').every((pressure) => pressure > 0)).toBe(true);
      expect(describeFailure(migD.failure, migD.method.numerics)).toMatch(
        /^MIG-D failed at t = [\d.]+ near x = [\d.]+, y = [\d.]+: .*negative.* The safeguard is off\.$/,
      );
      const [d, s] = [migD.time === 9, migS.time === 9];
      return [d && s, d && !s, s && !d];
    },
    points: { 'MIG-D stops here': chart('extremes') },
  },
  'threshold-no-help': {
    says([usual, sensitive]) {
      expect(span(sensitive.field('pressure'))).toBeLessThan(1e-12);
      const left = overshoot(sensitive) / overshoot(usual);
      return [left < 0.1, left >= 0.1 && left < 0.9, sensitive.digest() === usual.digest()];
    },
    points: { 'still rings': worstRipple },
  },
  thresholds: {
    says([low, usual, high]) {
      expect([overshoot(low).toFixed(4), percent(overshoot(usual)), percent(overshoot(high))]).toEqual([
        '0.0003',
        3,
        10,
      ]);
      const [ringsLess, costs] = [overshoot(low) < overshoot(high), low.moved > 2 * high.moved];
      return [ringsLess && !costs, ringsLess && costs, !ringsLess];
    },
    points: { 'Lower limits more': chart('moved') },
  },
  'as-printed': {
    says([jump, printed]) {
      expect(printed.observer.borrowFaceQuantity(printed.snapshot, 'contact')[0]).toBeCloseTo(0.22, 2);
      expect(jump.flagged.contact).toBeCloseTo(1 / 4, 1);
      expect(printed.densityMin).toBeGreaterThan(0.8);
      expect(Math.abs(printed.densityMax - jump.densityMax)).toBeLessThan(0.05);
      const share = printed.flagged.contact;
      return [share > 0 && share < 0.5, share === 0, share === 1];
    },
    points: { 'fires in uniform gas': all(flagged(FLAGS.contact), ({ y }) => y === 0.5) },
  },
  'hidden-contacts': {
    says([riemann]) {
      const centres = cellsWhere(riemann, (_, cell) => riemann.flags[cell] === FLAGS.contact).map(riemann.centre);
      expect(centres.filter(([x, y]) => x < 0.47 && y < 0.47 && Math.min(x, y) > 0.25).length).toBeGreaterThan(50);
      expect(centres.filter(([x, y]) => Math.abs(x - 0.5) < 0.03 && y > 0.6).length).toBeGreaterThan(50);
      return [centres.length > 200, centres.length === 0];
    },
    points: {
      'where shocks met': all(contact, flagged(FLAGS.contact)),
      'where one started': all(contact, flagged(FLAGS.contact)),
    },
  },
});
