import { expect } from 'vitest';
import { FOUNDATIONS } from '../../../src/lessons/course';
import { fansOf, upwindSide } from '../../../src/render/close-up/fans';
import { mean } from '../../support';
import { faceValue, fluxesOf, gapOf, nextDensities } from './cells';
import { all, crest, flat, jump, nthJump, rings, smeared, worstRipple } from './features';
import { holdSteps } from './hold';
import { between, errorsOf, expectAll, jumps, overshoot, smearedCells, solveLink, span } from './runs';

holdSteps(FOUNDATIONS, {
  'euler-equations': { points: { shock: jump } },
  'x-t-diagram': { points: { 'the slab now': all(flat, crest) } },
  'cells-and-faces': {
    says([cells]) {
      const [[into], [out]] = fluxesOf(cells);
      expectAll(into > out, nextDensities(cells)[4] > 1);
    },
  },
  upwinding: {
    says([cells]) {
      const [[mass]] = fluxesOf(cells);
      expect(upwindSide(fansOf(cells.specimen), mass)).toBe('right');
      return [2, 1.5, 1].map((rho) => Math.abs(mass + 0.6 * rho) < 0.01);
    },
  },
  'central-flux': {
    says([upwind, central]) {
      expect(overshoot(upwind)).toBeLessThan(1e-5);
      const isClean = overshoot(central) < 0.01;
      const isSharper = smearedCells(central) < smearedCells(upwind);
      return [isClean && isSharper, isClean && !isSharper, overshoot(central) > 1 / 5];
    },
    points: { smeared, rings: worstRipple },
  },

  'riemann-problem': {
    says([{ specimen }]) {
      const waves = fansOf(specimen).waves.map(({ kind, edges }) => [kind, edges.every((speed) => speed > 0)]);
      expect(Object.fromEntries(waves)).toEqual({ rarefaction: false, contact: true, shock: true });
      expect(upwindSide(fansOf(specimen), specimen.face.flux[0])).toBeUndefined();
      const rightward = waves.filter(([, isRightward]) => isRightward).length;
      return [rightward === 3, rightward === 0, rightward > 0 && rightward < 3];
    },
  },
  'density-jumps': {
    says: ([run]) => [1, 2, 3].map((count) => count === jumps(run, 'density').length),
    points: { one: nthJump(1), two: nthJump(2), three: nthJump(3) },
  },
  'pressure-jumps': {
    says([run]) {
      const places = jumps(run, 'density');
      for (const name of ['pressure', 'u'])
        expect(span(between(run, name, places[1] - 0.05, places[1] + 0.05))).toBeLessThan(span(run.field(name)) / 100);
      const left = places.map((x) => Number(jumps(run, 'pressure').some((at) => Math.abs(at - x) < 0.02)));
      return ['111', '101', '010'].map((pattern) => pattern === left.join(''));
    },
    points: { 'no jump at the contact': all(flat, (spot) => nthJump(2)({ ...spot, quantity: 'density' })) },
  },
  'approximate-flux': {
    says(panels) {
      const [hllc, rusanov] = panels.map(({ specimen }) => fansOf(specimen));
      expect([hllc.speeds.length, rusanov.speeds.length]).toEqual([3, 2]);
      expect(rusanov.states[1][0]).toBeCloseTo(1.5);
    },
  },
  'contact-at-rest': {
    says([hllc, rusanov]) {
      expectAll(Math.max(...errorsOf(hllc)) < 1e-5, smearedCells(rusanov) > 10);
      return [0, 3, 10].map((cells) => Math.abs(smearedCells(hllc) - cells) <= cells / 2);
    },
    points: { HLLC: jump, Rusanov: smeared },
  },

  'rankine-hugoniot': {
    says([{ specimen }]) {
      const [left, right] = [0, 7].map((cell) => specimen.cell(cell));
      const [into, out] = [0, 8].map((face) => specimen.line.faces[face].flux);
      expect(left.map((_, k) => (into[k] - out[k]) / (left[k] - right[k]))).toEqual(
        left.map(() => expect.closeTo(2, 4)),
      );
    },
  },
  'shock-speed': {
    says: ([run]) => [0.5, 0.65, 0.8].map((x) => Math.abs(jumps(run, 'density').at(-1) - x) < 0.011),
    points: { 'smeared, but in its place': all(jump, smeared) },
  },
  'cfl-number': {
    says(panels) {
      const [short, long] = panels.map(nextDensities);
      expect(panels.map(({ specimen }) => specimen.line.next.timeStep)).toEqual(
        [0.6, 1.5].map((t) => expect.closeTo(t)),
      );
      expectAll(short[3] > short[4], long[3] < long[4]);
    },
  },
  'cfl-run': {
    says(runs) {
      expect(runs.map(({ failure }) => failure !== undefined)).toEqual([false, false, true]);
      expect(Math.ceil(runs[0].steps / runs[1].steps)).toBe(9);
      const errors = runs.map((run) => (run.failure ? Infinity : mean(errorsOf(run))));
      return errors.map((error) => error === Math.min(...errors));
    },
    points: { 'the sharper shock': jump },
  },

  reconstruction: { says: ([flatCells, curved]) => expectAll(gapOf(curved) < gapOf(flatCells) / 50) },
  godunov: {
    says([cells]) {
      const excess = span(nextDensities(cells)) - 1;
      return [excess < 1e-5, excess > 0.02];
    },
    points: {
      'a new peak': (cells) => cells.y > 2.02 && Math.abs(nextDensities(cells)[Math.floor(cells.x)] - cells.y) < 0.01,
    },
  },
  'smear-or-ring': { points: { smears: smeared, rings } },
  tvd: {
    says([cells]) {
      const rise = faceValue(cells, 'left') - cells.specimen.cell(3)[0];
      return [rise > 1e-5, Math.abs(rise) <= 1e-5, rise < -1e-5];
    },
    points: { flat: ({ specimen, x, y }) => Math.abs(specimen.cell(Math.floor(x))[0] - y) < 0.01 && y === 2 },
  },
  'first-order-and-muscl': {
    says(runs) {
      const [first, muscl] = runs.map((run) => smearedCells(run) / 2);
      expect(overshoot(runs[1])).toBeLessThan(1e-4);
      return [muscl > 0.8 * first, muscl < first / 2 && muscl > 2, muscl <= 2];
    },
    points: { 'first order': smeared, MUSCL: smeared },
  },
  'weno-weights': {
    says: ([cells]) =>
      void expect(cells.specimen.face.waves[2].left.weights.map((weight) => Math.round(10 * weight))).toEqual([
        1, 6, 3,
      ]),
  },
  weno: {
    says([cells]) {
      expect(faceValue(cells, 'left')).toBeCloseTo(2, 3);
      return cells.specimen.face.waves[2].left.weights.map((weight) => weight > 0.995);
    },
  },
  'weno-run': {
    says([muscl, weno]) {
      const heights = [muscl, weno].map((run) => span(between(run, 'density', 0.9, 1.9)));
      expect(heights[0] / heights[1]).toBeLessThan(2 / 3);
      const fine = solveLink('case=shu-osher&nx=1000&scheme=mp5&cfl=0.4');
      expect(heights[1]).toBeLessThan(0.95 * span(between(fine, 'density', 0.9, 1.9)));
      for (const run of [muscl, weno])
        expect(run.field('pressure').filter((p) => p > 1.5 && p < 9).length).toBeLessThan(5);
      const [atShock, inWaves, ahead] = [
        [2.3, 2.5],
        [0.9, 2.1],
        [2.6, 5],
      ].map(([from, to]) => {
        const other = between(weno, 'density', from, to);
        return Math.max(...between(muscl, 'density', from, to).map((rho, cell) => Math.abs(rho - other[cell])));
      });
      return [atShock, inWaves, ahead].map((gap) => gap === Math.max(atShock, inWaves, ahead));
    },
    points: { 'mostly kept': crest },
  },
});
