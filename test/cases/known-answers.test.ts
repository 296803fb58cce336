import { expect, test } from 'vitest';
import { obliqueShockAngle } from '../../src/cases/wedges';
import { SOLID } from '../../src/numerics/flags';
import { flatIndex, indexAlong } from '../../src/solver/grid';
import { expectRelative, largestGap, mean, solve } from '../support';

const cellAt = ({ grid }, x, y) => flatIndex(grid, [indexAlong(grid, 0, x), indexAlong(grid, 1, y)]);

/** Where, from the left along a row, the pressure first passes a level. */
function shockAlong(result, y, level) {
  const pressure = result.field('pressure');
  let cell = cellAt(result, -Infinity, y);
  while (pressure[cell + 1] < level) cell++;
  const [[before, rowY], [after]] = [result.centre(cell), result.centre(cell + 1)];
  return [before + ((after - before) * (level - pressure[cell])) / (pressure[cell + 1] - pressure[cell]), rowY];
}

test('a 15° wedge at Mach 2 gives the shock angle of 45.34° and the pressure of 2.195', () => {
  expect((obliqueShockAngle({ mach: 2, angle: 15 }, 1.4) * 180) / Math.PI).toBeCloseTo(45.34, 1);
  const result = solve('case=wedge&nx=90');
  const [low, high] = [0.2, 0.8].map((y) => shockAlong(result, y, 1.6));
  expect((Math.atan2(high[1] - low[1], high[0] - low[0]) * 180) / Math.PI).toBeCloseTo(45.34, 0);
  const pressure = result.field('pressure');
  expectRelative(mean([0.35, 0.4, 0.45, 0.5].map((y) => pressure[cellAt(result, 1.1, y)])), 2.195, 0.02);
});

test('a diamond’s shocks leave its nose at the oblique-shock angle of 39.31°', () => {
  const result = solve('case=diamond&nx=90&tEnd=0.8');
  const [low, high] = [0.15, 0.4].map((y) => shockAlong(result, y, 1.35));
  expectRelative((Math.atan2(high[1] - low[1], high[0] - low[0]) * 180) / Math.PI, 39.31, 0.03);
});

test('a cylinder of 12 cells at Mach 3 is near Billig’s stand-off and Rayleigh’s pitot pressure, and symmetric to the bit', () => {
  // Until about t = 1, the bow shock still swings about its place.
  const result = solve('case=cylinder&amplitude=0&tEnd=1');
  const standOff = (0.45 - shockAlong(result, 0, 5)[0]) / 0.15;
  // Cut cells keep their whole volume and limit every wave, which blunts the body by about a cell.
  expect(Math.abs(standOff - 0.65) * 12).toBeLessThan(1.5);
  const pressure = result.field('pressure');
  expectRelative(pressure[cellAt(result, 0.44, 0)], 12.06, 0.1);

  const [nx, ny] = result.grid.cells;
  const mirrored = (values) => values.map((_, cell) => values[(cell % nx) + nx * (ny - 1 - Math.floor(cell / nx))]);
  expect(largestGap(pressure, mirrored(pressure))).toBe(0);
  expect(result.flags).toEqual(mirrored(result.flags));
  expect(result.flags[cellAt(result, 0.6, 0)]).toBe(SOLID);
});

test('the step’s Mach stem stands near x = 0.6', () => {
  expect(Math.abs(shockAlong(solve('case=step&nx=120'), 0.95, 5)[0] - 0.6)).toBeLessThan(0.1);
});

test('round the corner, the shock keeps its speed along the far wall', () => {
  const result = solve('case=corner&nx=80&tEnd=0.3');
  const row = result.field('density').slice(-80);
  expect(row.findLastIndex((density) => density > 2.2) / 80).toBeCloseTo(0.15 + 1.7 * 0.3, 1);
});

test('Sedov’s blast holds its energy, and reaches a radius of 0.75 along an axis and a diagonal', () => {
  const result = solve('case=sedov&nx=80');
  expectRelative(result.energy * 1.8 ** 2, 0.311357, 1e-3);
  const density = result.field('density');
  for (const [across, up] of [
    [1, 0],
    [Math.SQRT1_2, Math.SQRT1_2],
  ]) {
    const radii = Array.from({ length: 180 }, (_, k) => k * 0.005);
    const front = radii.findLast((radius) => density[cellAt(result, radius * across, radius * up)] > 2.5);
    expect(Math.abs(front - 0.75)).toBeLessThan(1.8 / 80);
  }
});
