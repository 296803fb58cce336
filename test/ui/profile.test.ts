import { expect, test } from 'vitest';
import { sliceRequest } from '../../src/fields/slice-request';
import { stillOf } from '../../src/playback/still';
import { PALETTES } from '../../src/render/palette';
import { runTitle } from '../../src/setup/advice/panel-titles';
import { readLink } from '../../src/setup/link/read-link';
import { plotOf } from '../../src/ui/charts/curve-style';
import { profileChart } from '../../src/ui/probe/profile';

function curvesOf(link, time) {
  const { experiment, view } = readLink(`${link}&sensor=none&line=0:0.5:1:0.5`);
  const { problem, panels } = experiment;
  const stills = panels.map((method) => stillOf(problem, method, time, sliceRequest(problem, view)));
  const frame = { clock: time, panels: stills.map(({ states }) => states.at(-1)) };
  return plotOf(profileChart(experiment, view, { frame, slices: stills.map(({ slice }) => slice) }), PALETTES.dark)
    .series;
}

test('a profile’s line stops at a body, and goes on behind it', () => {
  const [{ points }] = curvesOf('case=cylinder&scheme=mig-s&nx=48', 0);
  const [behind, ...others] = points.filter(({ followsGap }) => followsGap);
  expect(others).toEqual([]);
  expect(behind.x - points[points.indexOf(behind) - 1].x).toBeGreaterThan(4 * (points[1].x - points[0].x));
});

test('the profile of a panel that has failed says so', () => {
  const curves = curvesOf('case=sod&scheme=mig,ig4h&nx=16&safeguard=off', 0.05);
  expect(curves.slice(-2).map(({ label }) => label)).toEqual(['A · MIG', 'B · IG4H, failed']);
});

test('the title of a whole run names its switches', () => {
  const { experiment } = readLink('case=sod&scheme=mig-s,mig-d&b.scheme@0.1=first-order');
  expect(runTitle(experiment, 1)).toBe('B · MIG-D; First order from t = 0.1');
});
