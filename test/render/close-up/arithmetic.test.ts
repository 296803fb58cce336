// What the close-up shows is what the solver does, for any cells and any parts.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MARGIN } from '../../../src/fields/cell-line';
import { ownFluxes } from '../../../src/numerics/fluxes/flux';
import { bothSides, gasOf, SIDES } from '../../../src/numerics/gas';
import { FLUXES } from '../../../src/numerics/registry';
import { fansOf } from '../../../src/render/close-up/fans';
import { Reconstruction } from '../../../src/render/close-up/reconstruction';
import { CELLS, conservedOf, numbersOf } from '../../../src/render/close-up/specimen';
import { readLink } from '../../../src/setup/link/read-link';
import { Observer } from '../../../src/solver/observer';
import { flagsOf, SENSOR_FLAGS } from '../../solver/inspected';
import { some } from '../../solver/random-parts';
import { finish, largestGap, solve, start } from '../../support';
import { pictureOf, plotOf } from './lines';

const values = (min, max) =>
  fc.array(fc.integer({ min, max }), { minLength: 8, maxLength: 8 }).map((all) => all.map((one) => one / 100));
const row = fc
  .tuple(values(90, 160), values(-30, 40), fc.option(values(-30, 30), { freq: 2 }), values(90, 140), fc.boolean())
  .map(([rho, u, v, p, loops]) => `rho:${rho}/u:${u}/p:${p}${v ? `/v:${v}` : ''}${loops ? '/periodic' : ''}`);
const rows = fc.sample(row, { seed: 1, numRuns: 20, unbiased: true });

/** Three-point Gauss on twenty pieces. */
function meanOf(shape) {
  const nodes = [-1, 0, 1].map((k) => [k * Math.sqrt(0.15), k === 0 ? 4 / 9 : 5 / 18]);
  const pieces = Array.from({ length: 20 }, (_, k) =>
    nodes.map(([x, weight]) => weight * shape((k + 0.5 + x) / 20 - 0.5)),
  );
  return pieces.flat().reduce((total, term) => total + term) / 20;
}

test.each(some(20, 5).map((parts, k) => `case=cells&row=${rows[k]}&precision=f64&layers=step&${parts}`))(
  '%s',
  (link) => {
    const { specimen } = plotOf(link);
    const { line, face } = specimen;
    const simulation = start(link);
    const [before, after] = [finish(simulation, 0), finish(simulation, 1)];

    const flagsIn = (cell) => flagsOf([cell, cell + 1].flatMap((k) => line.faces[k].waves));
    const solverFlags = [...before.flags.slice(0, 8)].map((flags) => flags & SENSOR_FLAGS);
    // The solver's flags for a cell are those of its faces along y too, if it has any.
    const known = link.includes('/v:') ? (cell) => solverFlags[cell] & flagsIn(cell) : (cell) => solverFlags[cell];
    expect(CELLS.map(flagsIn)).toEqual(CELLS.map(known));
    expect(CELLS.map((cell) => line.next.cells[cell + MARGIN][0])).toEqual([...after.field('density').slice(0, 8)]);
    expect(line.next.timeStep).toBe(after.time);

    // The verdicts are worked out on plain numbers, and the face's states are the kernel's.
    for (const side of SIDES)
      for (const wave of specimen.waves) {
        const { linear, chosen } = new Reconstruction(specimen, wave).at(line.focus, side);
        const decided = face.waves[wave.index][side];
        expect(chosen - linear).toBeCloseTo(decided.chosen - decided.linear, 12);
      }

    for (const quantity of [...specimen.plain, ...specimen.waves]) {
      const reconstruction = new Reconstruction(specimen, quantity);
      for (const [cell, mean] of specimen.means(quantity).entries())
        for (const kind of ['linear', 'chosen'] as const) {
          const shape = reconstruction.shapeIn(cell, kind);
          const ends = [reconstruction.at(cell, 'right')[kind], reconstruction.at(cell + 1, 'left')[kind]];
          expect(largestGap([meanOf(shape), shape(-0.5), shape(0.5)], [mean, ...ends])).toBeLessThan(1e-9);
        }
    }

    const euler = link.replace(/integrator=\w+/, 'integrator=euler');
    const { faces, cells, next, spacing } = plotOf(euler).specimen.line;
    for (const cell of CELLS) {
      const gains = faces[cell].flux.map((flux, k) => (next.timeStep / spacing) * (flux - faces[cell + 1].flux[k]));
      const changes = next.cells[cell + MARGIN].map((value, k) => value - cells[cell + MARGIN][k]);
      expect(largestGap(gains, changes)).toBeLessThan(1e-13);
    }
  },
);

const RAMP = 'case=cells&row=ramp&precision=f64';

test.each([
  ['first-order', 'constant'],
  ['muscl', 'line'],
  ['muscl&limiter=superbee', 'line'],
  ['muscl&limiter=thinc', 'step'],
  ['mp5&limiter=none', 'quartic'],
  ['ig4h', 'parabola'],
])('where density alone varies, the curve of %s is a %s that needs no bending', (scheme, name) => {
  const { reconstruction, specimen, quantity } = plotOf(`${RAMP}&scheme=${scheme}`);
  const [low, high] = [reconstruction.at(3, 'right').chosen, reconstruction.at(4, 'left').chosen];
  const mean = (offset) => quantity.of(specimen.cell(3 + offset));
  const shape = reconstruction.curveIn(3).shape({ mean, low, high, parameter: (one) => one.default });
  expect(reconstruction.curveIn(3).name).toBe(name);
  expect(largestGap([shape(-0.5), shape(0.5), meanOf(shape)], [low, high, 1.6])).toBeLessThan(1e-9);
});

test.each(SIDES)('WENO’s candidates, by their weights, give the %s value', (side) => {
  const { reconstruction } = plotOf(`${RAMP}&scheme=weno-z`);
  const terms = reconstruction
    .candidates(side)
    .map(({ shape, weight }) => weight * shape(side === 'left' ? 0.5 : -0.5));
  expect(terms).toHaveLength(3);
  expect(terms[0] + terms[1] + terms[2]).toBeCloseTo(reconstruction.at(4, side).chosen, 12);
});

test('the band on the density is the entropy wave’s, and superbee stays within it', () => {
  const { reconstruction } = plotOf(`${RAMP}&scheme=muscl&limiter=superbee`);
  expect(reconstruction.bounds('left')).toEqual([expect.closeTo(1.3, 8), expect.closeTo(1.6, 8)]);
  expect(reconstruction.at(4, 'left').chosen).toBeCloseTo(1.375, 12);
});

// HLLC-LM's correction and Roe's entropy fix are added to what the fan gives, and neither acts on these cells.
test.each(Object.keys(FLUXES))('the waves drawn for %s add up to its flux', (flux) => {
  const { specimen } = plotOf(
    `case=cells&row=step/u:0.2/v:1,1,1,1,0,0,0,0&scheme=first-order&precision=f64&entropyFix=0&flux=${flux}`,
  );
  const { speeds, states } = fansOf(specimen);
  const gases = bothSides((side) => gasOf(conservedOf(specimen.face.chosen[side]), specimen.constants.gamma));
  const total = numbersOf(ownFluxes(gases).left).map((own, k) =>
    speeds.reduce((sum, speed, wave) => sum + Math.min(0, speed) * (states[wave + 1][k] - states[wave][k]), own),
  );
  expect(largestGap(total, specimen.face.flux)).toBeLessThan(1e-13);
  expect(speeds).toHaveLength(/^(hll|rusanov)$/.test(flux) ? 2 : 3);
});

test.each([
  ['contact', ['contact']],
  ['slip', ['slip line']],
  ['shock', ['shock']],
  ['step', ['rarefaction', 'contact', 'shock']],
])('the exact fan of the shape %s', (shape, names) => {
  const { waves } = fansOf(plotOf(`case=cells&row=${shape}&scheme=first-order`).specimen);
  expect(waves.map(({ name }) => name)).toEqual(names);
  if (shape === 'shock') expect(waves[0].edges[0]).toBeCloseTo(1.5 * Math.sqrt(1.4), 4);
});

test('raising one density moves only the entropy wave, and trips only the contact sensor', () => {
  const [{ specimen }] = pictureOf('case=cells&row=rho:1,1,1,1.5,1,1,1,1/u:0.6/v:0.2&layers=waves').panels;
  const heights = specimen.waves.map((wave) => specimen.means(wave)[3]);
  expect(heights).toEqual([0, 0, 0.5, 0].map((height) => expect.closeTo(height, 5)));
  expect(specimen.face.waves.map(({ left }) => left.limited)).toEqual([false, false, true, false]);
});

test.each([
  ['', 'entropy', [-1, 2]],
  ['&acousticSensor=jameson', 'left-sound', [-1, 2]],
  [`&entropySensor=${encodeURIComponent('abs(rho[1]-rho[0])>0.1')}`, 'entropy', [0, 1]],
  ['&entropySensor=mp', 'entropy', [-1, 1]],
])('the cells that a sensor read: %s', (keys, bars, cells) => {
  const { specimen, quantity } = plotOf(`case=cells&bars=${bars}${keys}`);
  expect(specimen.face.waves[quantity.index].left.readings[0].cells).toEqual(cells);
});

test('the scale reveals a change of a hundred-thousandth', () => {
  const plot = plotOf('case=cells&row=rho:1,1,1,1.00001,1,1,1,1');
  const means = plot.specimen.means(plot.quantity);
  expect(plot.y(means[2]) - plot.y(means[3])).toBeGreaterThan(0.5 * plot.area.height);
  expect(means.slice(2, 4).map((mean) => plot.written(mean))).toEqual(['1', '1.00001']);
});

test('a run’s cells are the solver’s, with ghosts beyond an edge and bodies marked', () => {
  const atEdge = plotOf('case=sod&nx=16&closeUp=on&face=0:15:0:0').specimen;
  expect([atEdge.line.focus, ...CELLS.filter((cell) => !atEdge.isGas(cell))]).toEqual([6, 6, 7]);

  const link = 'case=riemann&nx=16&tEnd=0.05&bodies=circle(0.5,0.5,0.15)';
  const { specimen, quantity } = plotOf(`${link}&closeUp=on&face=1:8:4:0&startAt=1`);
  const density = solve(link).field('density');
  expect(specimen.means(quantity)).toEqual(CELLS.map((cell) => density[8 + 16 * (cell + 1)]));
  expect([specimen.line.covered[0], specimen.line.covered[7]]).toEqual([0, 1]);
});

test.each(['0:7:3:12', '1:11:10:2', '2:9:13:15'])(
  'an octant gives the whole box’s cells and fluxes at face %s',
  (face) => {
    const [folded, whole] = ['on', 'off'].map((octant) => {
      const link = `case=taylor-green&nx=16&scheme=mig&precision=f64&octant=${octant}&startAt=0.02&layers=step&face=${face}`;
      const { cells, faces, next } = plotOf(link).specimen.line;
      const atFaces = faces.flatMap((one) => (one ? [one.flux, one.linear.left, one.linear.right] : []));
      return [...cells.slice(MARGIN, -MARGIN), ...next.cells.slice(MARGIN, -MARGIN), ...atFaces].flat();
    });
    expect(largestGap(folded, whole)).toBeLessThan(1e-9);
  },
);

test('looking a step ahead from a past frame leaves the run as it was', () => {
  const link = 'case=blast&nx=40&scheme=ig4h';
  const simulation = start(link);
  const past = finish(simulation, 3).snapshot;
  const { flags } = finish(simulation, 9);
  expect(simulation.stepFrom(past).next.state).toEqual(solve(link, 4).snapshot.state);
  expect(new Observer(simulation).capture().flags).toEqual(flags);
  expect(finish(simulation, 20).digest()).toBe(solve(link, 20).digest());
});

test.each(['conserved', 'primitive'])('a spike stays tall beside a panel that limits the %s variables', (variables) => {
  const link = `case=cells&row=rho:1,1,1,1.3,1,1,1,1/p:30&scheme=mig-s,mig-s&b.variables=${variables}&layers=waves`;
  for (const plot of pictureOf(link).panels.flatMap(({ plots }) => plots.slice(0, 2))) {
    const [level, spike] = plot.specimen.means(plot.quantity).slice(2);
    expect(plot.y(level) - plot.y(spike)).toBeGreaterThan(0.4 * plot.area.height);
  }
});

test('no panel of a row has a grid of its own', () => {
  const { complaints, experiment } = readLink('case=cells&scheme=mig,mig&b.nx=32');
  expect(complaints).toEqual(['b.nx does not apply to case=cells, whose panels all show the same cells.']);
  expect(experiment.panels[1].grid).toBeUndefined();
});

test('each wave is made of the terms in its formula, and of no others', () => {
  const row =
    'rho:2,2,2,2,0.5,0.5,0.5,0.5/u:0.3/p:1.5,1.5,1.5,1.5,0.7,0.7,0.7,0.7/v:0.4,0.4,0.4,0.4,-0.4,-0.4,-0.4,-0.4';
  const { specimen } = plotOf(`case=cells&row=${row}&scheme=mig&precision=f64`);
  const factors = (wave) =>
    ['density', 'velocity', 'pressure', 'slip'].map((id) =>
      specimen.factor(specimen.quantity(id), specimen.quantity(wave)),
    );
  // Roe's weights are 2 : 1, his density is 1, and the jump in v adds to his c².
  const squared = (2 * 1.05 + 1.96) / 3 + 0.2 * (2 / 9) * 0.8 ** 2;
  const near = (value) => expect.closeTo(value, 4);
  expect(factors('right-sound')).toEqual([0, near(0.5 / Math.sqrt(squared)), near(0.5 / squared), 0]);
  expect(factors('entropy')).toEqual([near(1), 0, near(-1 / squared), 0]);
  expect(factors('shear')).toEqual([0, 0, 0, near(1)]);
});
