import { expect, test } from 'vitest';
import { composeScene } from '../../src/render/scene';
import { readLink } from '../../src/setup/link/read-link';

function sceneOf(query) {
  const { experiment, view } = readLink(query);
  return composeScene(experiment, view, 'dark', { width: 1000, height: 700 }, 14);
}

test('a crop gives the plot its shape, and a zoom stays inside it', () => {
  const { viewports, window } = sceneOf('case=riemann&crop=0.5:1:0:0.25&zoom=2&centre=0:1');
  expect(viewports[0].plot.width / viewports[0].plot.height).toBeCloseTo(2, 1);
  expect(window).toEqual([
    [0.5, 0.75],
    [0.125, 0.25],
  ]);
});

test('an empty crop is refused, and the rest of the link is kept', () => {
  const { view, complaints } = readLink('crop=0.6:0.4:0:1&zoom=2');
  expect(complaints).toEqual([expect.stringContaining('crop=0.6:0.4:0:1 leaves nothing to see')]);
  expect([view.crop, view.zoom]).toEqual([undefined, 2]);
});
