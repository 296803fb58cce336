import { expect, test } from 'vitest';
import { FLAGS } from '../../../src/numerics/flags';
import { Arena } from '../../../src/render/map/arena';
import { mapJobs } from '../../../src/render/map/map-job';
import { makePictures } from '../../../src/render/map/picture';
import { brightnessOf, channelsOf, FLAG_COLOURS, STRAY_COLOURS } from '../../../src/render/palette';
import { composeScene } from '../../../src/render/scene';
import { readLink } from '../../../src/setup/link/read-link';

/** Colours a flow whose density and flags are functions of the cell, and returns the colours of its samples. */
function coloured(query, density, flags = () => 0) {
  const { experiment, view } = readLink(`case=kelvin-helmholtz&${query}`);
  const { nx } = experiment.problem;
  const scene = composeScene(experiment, view, 'dark', { width: 300, height: 300 }, 14);
  const cells = (Type, at) => Type.from({ length: nx * nx }, (_, k) => at(k % nx, Math.floor(k / nx)));
  const slices = [{ field: cells(Float32Array, density), flags: cells(Uint8Array, flags) }];
  const [job] = mapJobs(scene, {}, 1);
  const [{ pixels }] = makePictures([job], slices, new Arena());
  const { columns, rows, strides } = job.patch;
  const sampleOf = (starts, cell, stride) => starts.findIndex((start) => cell >= start && cell < start + stride);
  return (i, j) => {
    const at = 4 * (sampleOf(rows, j, strides[1]) * columns.length + sampleOf(columns, i, strides[0]));
    return [...pixels.slice(at, at + 3)];
  };
}

test('marks out of range follow the colour map: low is dark and high is light', () => {
  const at = coloured('nx=16', (_, j) => 0.5 + j / 8);
  expect([at(3, 0), at(3, 15)]).toEqual([STRAY_COLOURS.low, STRAY_COLOURS.high].map(channelsOf));
  expect(brightnessOf(...at(3, 0))).toBeLessThan(brightnessOf(...at(3, 15)));
});

test('a zigzag within the range is marked, unless either key turns that off', () => {
  const stripes = (_, j) => 1.5 + 0.1 * (j % 2);
  expect(coloured('nx=16', stripes)(8, 8)).toEqual(channelsOf(STRAY_COLOURS.low));
  for (const key of ['ringing', 'outside'])
    expect(coloured(`nx=16&${key}=off`, stripes)(8, 8)).toEqual(coloured('nx=16', () => 1.5)(8, 8));
});

test('a flagged region keeps the colours of the flow', () => {
  const [plain, flagged] = [0, FLAGS.contact].map((bits) =>
    coloured(
      'nx=16',
      () => 1.5,
      () => bits,
    )(8, 8),
  );
  expect(Math.hypot(...plain.map((channel, k) => channel - flagged[k]))).toBeLessThan(12);
});

test('one cell of the safeguard shows on a grid with several cells to a pixel', () => {
  const at = coloured(
    'nx=800&field=none',
    () => 1,
    (i, j) => (i === 401 && j === 203 ? FLAGS.safeguard : 0),
  );
  expect(at(401, 203)).toEqual(channelsOf(FLAG_COLOURS.safeguard));
});

test('a picture in a used arena is the same as in a new one, and needs no other buffer', () => {
  const { experiment, view } = readLink('case=kelvin-helmholtz&scheme=mig-s&nx=24&contours=on');
  const jobs = mapJobs(composeScene(experiment, view, 'dark', { width: 300, height: 300 }, 14), {}, 1);
  const slicesAt = (phase) => {
    const field = Float32Array.from({ length: 24 * 24 }, (_, k) => 1.5 + Math.sin(k * k + phase));
    return [{ field, flags: Uint8Array.from(field, (value) => (value > 1.2 ? FLAGS.contact | FLAGS.criterion : 0)) }];
  };
  let arena = new Arena();
  for (const phase of [0, 1]) {
    makePictures(jobs, slicesAt(phase), arena);
    arena = arena.emptied();
  }
  const [again] = makePictures(jobs, slicesAt(2), arena);
  const [fresh] = makePictures(jobs, slicesAt(2), new Arena());
  const arraysOf = ({ pixels, strokes }) => [pixels, ...strokes.map(({ points }) => points)];
  expect(arraysOf(again).map((array) => array.join())).toEqual(arraysOf(fresh).map((array) => array.join()));
  expect(arraysOf(again).every(({ buffer }) => buffer === arena.buffer)).toBe(true);
});
