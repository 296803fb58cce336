import { expect, test } from 'vitest';
import { caseOf, exactSolutionOf } from '../../src/cases/problem';
import { characteristicPaths } from '../../src/fields/characteristics';
import { sliceRequest } from '../../src/fields/slice-request';
import { stillOf } from '../../src/playback/still';
import { placeLabels } from '../../src/render/curve-labels/place-labels';
import { trueProfile } from '../../src/render/exact-profile';
import { lineLayout } from '../../src/render/line/line-layout';
import { errorWords } from '../../src/render/line/line-numbers';
import { composeScene, titlesOf } from '../../src/render/scene';
import { readLink } from '../../src/setup/link/read-link';
import { writeLink } from '../../src/setup/link/write-link';
import { fineGridExperiment } from '../../src/setup/model/fine-grid';
import { experimentOf, mean, solve } from '../support';

function sceneOf(link, width = 1366, height = 640) {
  const { experiment, view } = readLink(link);
  return composeScene(experiment, view, 'dark', { width, height }, 16);
}

const overlap = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 1e-6 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 1e-6;
const expectApart = (boxes) => expect(boxes.filter((a, k) => boxes.slice(0, k).some((b) => overlap(a, b)))).toEqual([]);

test.each([1366, 390])('an overlay %i px wide gives curves, numbers, flags and titles their own room', (width) => {
  const scene = sceneOf('case=sod&scheme=mig,mig-d,mig-s,teno,muscl&compare=overlay&zoom=50', width);
  const [viewport] = scene.viewports;
  const { figures, curves, valueRows, sensorStrips } = lineLayout(scene, viewport);
  expect(scene.viewports.map(({ plot }) => plot)).toEqual(Array(5).fill(viewport.plot));
  expect([valueRows.length, sensorStrips.length]).toEqual([5, 5]);
  expect(curves.height).toBeGreaterThan(0.39 * viewport.plot.height);
  expectApart([figures, curves, ...valueRows, ...sensorStrips, ...titlesOf(scene).map(({ area }) => area)]);
});

test('maps cannot be overlaid, and stand in a grid', () => {
  expect(sceneOf('case=riemann&scheme=mig,mig-s&compare=overlay').compare).toBe('grid');
});

test('a label points at where its curve parts from the others, and covers nothing', () => {
  const flat = [
    [0, 150],
    [400, 150],
  ];
  const bump = [
    [0, 150],
    [100, 150],
    [130, 60],
    [160, 150],
    [400, 150],
  ];
  const wishes = [0, 1, [300, 150], [500, 150]].map((subject) => ({ subject, width: 60, height: 16 }));
  const place = (before) => placeLabels({ x: 0, y: 0, width: 400, height: 300 }, 16, [flat, bump], wishes, before);
  const places = place();
  expect(places.map((one) => one?.isClear)).toEqual([true, true, true, undefined]);
  for (const { leader } of places.slice(0, 2)) expect(Math.abs(leader[0][0] - 130)).toBeLessThan(30);
  expectApart([{ x: 0, y: 149, width: 400, height: 2 }, ...places.slice(0, 3).map(({ box }) => box)]);
  expect(place(places)).toEqual(places);
});

test('a pointer’s tag stays inside the plot however wide it is, and no label covers its ring', () => {
  const wishes = [
    { subject: [390, 150], width: 380, height: 24, ring: 13 },
    { subject: [385, 150], width: 60, height: 16 },
  ];
  const boxes = placeLabels({ x: 0, y: 0, width: 400, height: 300 }, 16, [], wishes).map(({ box }) => box);
  expect(boxes.every(({ x, width }) => x >= 0 && x + width <= 400)).toBe(true);
  expectApart([{ x: 377, y: 137, width: 26, height: 26 }, ...boxes]);
});

test('curves that coincide are named where they have parted from the rest', () => {
  const upper = [
    [0, 150],
    [300, 150],
    [400, 50],
  ];
  const lower = [
    [0, 150],
    [300, 150],
    [400, 250],
  ];
  const wishes = [0, 1, 2].map((subject) => ({ subject, width: 40, height: 16 }));
  const places = placeLabels({ x: 0, y: 0, width: 480, height: 300 }, 16, [upper, upper, lower], wishes);
  expect(places.map(({ leader: [[, y]] }) => Math.sign(y - 150))).toEqual([-1, -1, 1]);
});

test.each([
  ['case=sod', 'rarefaction contact shock'],
  ['case=toro&config=4', 'shock contact rarefaction'],
  ['case=toro&config=5', 'shock contact shock'],
  ['case=double-rarefaction', 'rarefaction rarefaction'],
  ['case=shock-tube&pR=1', 'contact'],
  ['case=contact&tEnd=0.4', 'contact contact'],
])('in %s, the waves that are pointed at are %s, where the exact solution has them', (link, kinds) => {
  const { problem } = experimentOf(link);
  const waves = caseOf(problem).waves(problem.values, problem.gamma, problem.tEnd);
  expect(waves.map(({ kind }) => kind).join(' ')).toBe(kinds);
  for (const { kind, x } of waves) {
    const [left, right] = [x - 1e-6, x + 1e-6].map((at) => exactSolutionOf(problem)([at], problem.tEnd));
    const [density, , pressure] = left.map((value, k) => Math.abs(value / right[k] - 1));
    expect([density > 0, density > 0.01, pressure > 0.01]).toEqual([true, kind !== 'rarefaction', kind === 'shock']);
  }
});

test('only a coarse 1D run without an exact solution gets a fine-grid reference', () => {
  const has = (link) => fineGridExperiment(experimentOf(link).problem, experimentOf(link).problem.tEnd) !== undefined;
  const links = ['shu-osher', 'blast', 'sod', 'riemann', 'shu-osher&nx=1000', 'shu-osher&tEnd=100'];
  expect(links.map((link) => has(`case=${link}`))).toEqual([true, true, false, false, false, false]);
});

test('the reference’s own method, given a case that has an exact solution, is far nearer to it than a panel is', () => {
  const { problem } = experimentOf('case=sod&tEnd=0.05');
  const fine = fineGridExperiment(experimentOf('case=blast').problem, 0.01);
  const link = writeLink({ problem: { ...problem, nx: fine.problem.nx }, panels: fine.panels });
  const exact = trueProfile(problem, 'density', problem.tEnd);
  const [reference, panel] = [link, 'case=sod&tEnd=0.05'].map((query) => {
    const run = solve(query);
    return mean(run.field('density').map((value, cell) => Math.abs(value - exact.at(run.centre(cell)[0]))));
  });
  expect(reference).toBeLessThan(panel / 5);
});

test('an error against a fine grid is read from it finely, and is no smaller than that grid’s own', () => {
  const { problem } = experimentOf('case=shu-osher');
  const wave = (count, shift = 0) =>
    Float64Array.from({ length: count }, (_, cell) => Math.sin((100 * (cell + 0.5)) / count) + shift);
  const wordsWith = (ownError, error) => {
    const fine = { field: 'density', values: wave(2000), rougher: wave(1000, ownError), time: 1 };
    return errorWords(wave(200, error), trueProfile(problem, 'density', 1, fine));
  };
  // A straight line between the fine cells would err by 2e-4.
  expect(wordsWith(1e-6, 1e-5)).toMatch(/^L1 error 1e−5 /);
  expect(wordsWith(0.002, 1e-5)).toMatch(/^L1 error under 0.002 /);
});

test.each([
  ['scheme=mig-s', true],
  ['scheme=mig-s&sensor=none', false],
  ['scheme=first-order', false],
  ['scheme=first-order&xt=on', true],
  ['scheme=first-order&characteristics=entropy', true],
])('with %s, the x–t diagram has room: %s', (keys, hasRoom) => {
  expect(sceneOf(`case=sod&${keys}`).viewports[0].history !== undefined).toBe(hasRoom);
});

function stillIn({ problem, methods, view }, time) {
  return stillOf(problem, methods[0], time, sliceRequest(problem, view));
}

test('in Sod’s tube, characteristics run into the shock and along the contact', () => {
  const { states } = stillIn(sceneOf('case=sod&nx=200'), 0.2);
  const endsOf = (family) =>
    characteristicPaths(states, family, 50, { length: 1, isPeriodic: false }).map((path) => path.at(-1)[0]);
  // Those from 0.51 to 0.61 have met the shock, at 0.85. The gas at 0.49 and 0.51 ends on either side of the contact, at 0.685.
  for (const end of endsOf('right-sound').slice(25, 31)) expect(Math.abs(end - 0.85)).toBeLessThan(0.01);
  expect(endsOf('entropy').slice(24, 26)).toEqual([expect.closeTo(0.662, 2), expect.closeTo(0.69, 2)]);
});

test('zoomed in on a small change, the scale reveals it', () => {
  const scene = sceneOf(`case=custom&rho0=${encodeURIComponent('1+x')}&nx=800&zoom=50`);
  const { low, high } = lineLayout(scene, scene.viewports[0], { slices: [stillIn(scene, 0).slice] });
  expect([low, high]).toEqual([expect.closeTo(1.4855, 3), expect.closeTo(1.5145, 3)]);
});

test('labels of waves that part from one point end each on its own side, wherever they started', () => {
  const area = { x: 0, y: 0, width: 600, height: 300 };
  const wishes = (contact, shock) =>
    [
      [contact, 170],
      [shock, 130],
    ].map((subject) => ({ subject, width: 60, height: 18 }));
  const sides = (places) => places.map(({ box }) => Math.sign(box.x + box.width / 2 - 304));
  const swapped = placeLabels(area, 16, [], wishes(308, 300), [
    { box: { x: 320, y: 161 } },
    { box: { x: 229, y: 121 } },
  ]);
  expect(sides(swapped)).toEqual([1, -1]);
  expect(sides(placeLabels(area, 16, [], wishes(300, 308), swapped))).toEqual([-1, 1]);
});

test('a pointer’s leader ends on its tag, also where the tag has slid along an edge', () => {
  const area = { x: 0, y: 0, width: 240, height: 140 };
  for (const x of [3, 120, 230, 237]) {
    const [{ box, leader }] = placeLabels(area, 16, [], [{ subject: [x, 60], width: 70, height: 24, ring: 13 }]);
    const [, [end]] = leader;
    expect(Math.max(box.x - end, end - box.x - box.width), `${x}`).toBeLessThan(1e-9);
  }
});

test('a difference has no x–t diagram, which would be one panel’s, unless it is asked for', () => {
  const histories = ['', '&xt=on'].map(
    (keys) => sceneOf(`case=sod&scheme=mig-s,mig-d&compare=difference${keys}`).viewports[0].history,
  );
  expect(histories.map(Boolean)).toEqual([false, true]);
});
