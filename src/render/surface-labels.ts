import { Vector3 } from 'three';
import { formatNumber } from '../setup/advice/describe';
import { AXIS_NAMES } from '../solver/grid';
import type { Rect } from './arrange';
import { clipped, write } from './canvas';
import { MAP_BACKGROUND, PALETTES } from './palette';
import type { Scene, SlicedFrame } from './scene';
import { orbitCamera } from './surface-layer';

function drawBoxLabels(context: CanvasRenderingContext2D, { view, em }: Scene, plot: Rect): void {
  const camera = orbitCamera(view);
  // x and y stand by the nearer floor edges, and z by an upright edge at the side.
  const [nearX, nearY] = [camera.position.x, camera.position.y].map((eye) => (eye > 0.5 ? 1.06 : -0.06));
  const places = [
    [0.5, nearY, -0.06],
    [nearX, 0.5, -0.06],
    [1 - nearX, nearY, 0.5],
  ];
  for (const [axis, name] of AXIS_NAMES.entries()) {
    const { x, y } = new Vector3(...places[axis]).project(camera);
    write(context, name, plot.x + (plot.width * (1 + x)) / 2, plot.y + (plot.height * (1 - y)) / 2, {
      size: em,
      colour: PALETTES.dark.text,
      align: 'center',
      weight: 'italic 600',
    });
  }
}

function explainEmptyBox(context: CanvasRenderingContext2D, { view, em }: Scene, plot: Rect): void {
  write(context, `Q nowhere reaches ${formatNumber(view.q)}`, plot.x + plot.width / 2, plot.y + plot.height / 2, {
    size: Math.min(em, plot.width / 13),
    colour: PALETTES.dark.text,
    align: 'center',
    halo: MAP_BACKGROUND,
  });
}

export function labelSurfaces(context: CanvasRenderingContext2D, scene: Scene, sliced: SlicedFrame | undefined): void {
  for (const { panel, plot, clip } of scene.viewports)
    clipped(context, clip, () => {
      drawBoxLabels(context, scene, plot);
      if (sliced?.slices[panel].surface?.triangles.length === 0) explainEmptyBox(context, scene, plot);
    });
}
