import { expect, test } from 'vitest';
import { legendOf } from '../../src/render/legend';
import { composeScene } from '../../src/render/scene';
import { readLink } from '../../src/setup/link/read-link';
import { SENSOR_VIEW_IDS } from '../../src/setup/link/view';
import { SCHEME_IDS } from '../../src/setup/model/presets';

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

test.each([
  ['', 'contact'],
  ['&entropySensor=rho[1]>rho[0]', 'contact'],
  ['&shearSensor=rho[1]>rho[0]', 'shock'],
  ['&a.acousticSensor@0.1=p[1]>p[0]', 'shock'],
])('a formula’s value is mapped though other waves keep their preset’s sensors: %s', (keys, colours) => {
  expect(sceneOf(`case=riemann&sensor=formula${keys}`).measure.map).toBe(colours);
});

test('every sensor view can be drawn for every scheme', () => {
  for (const scheme of SCHEME_IDS)
    for (const sensor of SENSOR_VIEW_IDS)
      expect(legendOf(sceneOf(`case=riemann&scheme=${scheme}&sensor=${sensor}`)).title).not.toBe('');
});
