import { expect, test } from 'vitest';
import { lineLayout } from '../../src/render/line/line-layout';
import { placeAt } from '../../src/render/place-at';
import { pointerLabels } from '../../src/render/pointers';
import { composeScene } from '../../src/render/scene';
import { readLink } from '../../src/setup/link/read-link';

test.each(['case=sod', 'case=shu-osher&zoom=8', 'case=cylinder&zoom=3&centre=0.3:0.6', 'case=taylor-green&slice=x'])(
  'in %s, a pointer is drawn where it was clicked',
  (link) => {
    const { experiment, view } = readLink(`${link}&scheme=mig-d,mig-s`);
    const scene = composeScene(experiment, view, 'dark', { width: 1300, height: 560 }, 17);
    const viewport = scene.viewports[1];
    const pixel = [viewport.plot.x + 0.3 * viewport.plot.width, viewport.plot.y + 0.4 * viewport.plot.height];
    const heightOf = scene.kind === 'line' ? lineLayout(scene, viewport).heightOf : undefined;
    const pointers = [{ label: 'here', place: placeAt(scene, pixel) }];
    const [{ subject }] = pointerLabels({ ...scene, pointers }, viewport, heightOf);
    expect(Math.hypot(subject[0] - pixel[0], subject[1] - pixel[1])).toBeLessThan(1.5);
    expect(placeAt(scene, [0, 0])).toBeUndefined();
  },
);
