import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Arena } from '../../../src/render/map/arena';
import { traceIsolines } from '../../../src/render/map/isolines';
import { addPolylines, Polylines } from '../../../src/render/map/polylines';

/** Keeps what is drawn on it as lists of points. */
function recorder() {
  const lines = [];
  return { lines, moveTo: (x, y) => lines.push([[x, y]]), lineTo: (x, y) => lines.at(-1).push([x, y]) };
}

function isolines(width, values, levels) {
  const height = values.length / width;
  const paths = Array.from({ length: levels.count }, recorder);
  const patch = { width, height, area: { x: -width / 2, y: -height / 2, width, height } };
  traceIsolines(patch, Float32Array.from(values), levels, (level) => paths[level], new Arena());
  return paths.map(({ lines }) => lines);
}

const cone = Array.from({ length: 1600 }, (_, k) => Math.hypot((k % 40) - 19.5, Math.floor(k / 40) - 19.5));

test('the isolines of a cone are whole circles, of one line each', () => {
  for (const [level, lines] of isolines(40, cone, { first: 5, spacing: 5, count: 3 }).entries()) {
    const [circle] = lines;
    expect(lines).toHaveLength(1);
    expect(circle.at(-1)).toEqual(circle[0]);
    for (const point of circle) expect(Math.hypot(...point)).toBeCloseTo(5 + 5 * level, 1);
    const length = circle.slice(1).reduce((sum, [x, y], k) => sum + Math.hypot(x - circle[k][0], y - circle[k][1]), 0);
    expect(length / (2 * Math.PI)).toBeCloseTo(5 + 5 * level, 1);
  }
});

test('in any field, the lines of a level pass once between each two samples that lie on either side of it', () => {
  const fields = fc.array(fc.integer({ min: 0, max: 4 }), { minLength: 30, maxLength: 30 });
  const property = fc.property(fields, (values) => {
    for (const [level, lines] of isolines(6, values, { first: 0.5, spacing: 1, count: 3 }).entries()) {
      const parted = (k, other) => other !== undefined && values[k] > level + 0.5 !== other > level + 0.5;
      const gaps = values.flatMap((_, k) => [k % 6 < 5 && parted(k, values[k + 1]), parted(k, values[k + 6])]);
      const points = lines.flatMap((line) => (`${line[0]}` === `${line.at(-1)}` ? line.slice(1) : line)).map(String);
      expect([points.length, new Set(points).size]).toEqual(Array(2).fill(gaps.filter(Boolean).length));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a line loses most of its points, and stays within the tolerance', () => {
  const [thinned, drawn] = [new Polylines(new Arena(), 0.25), recorder()];
  const around = (k) => [100 * Math.cos(k / 100), 100 * Math.sin(k / 100)];
  for (let turn = 0; turn < 40; turn++)
    for (let k = 0; k <= 600; k++) thinned[k === 0 ? 'moveTo' : 'lineTo'](...around(k));
  addPolylines(drawn, thinned.points);
  const arc = drawn.lines[39];
  expect(arc.length).toBeLessThan(100);
  expect([arc[0], arc.at(-1)]).toEqual([around(0), around(600)].map((point) => point.map(Math.fround)));
  for (const [k, [x, y]] of arc.slice(1).entries())
    expect(Math.hypot(x + arc[k][0], y + arc[k][1]) / 2).toBeGreaterThan(100 - 0.25);
});
