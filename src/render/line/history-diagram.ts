/** The x–t diagram of a 1D case: density in grey, where each sensor fired, and the characteristics. */

import { caseOf, scalesOf } from '../../cases/problem';
import { CHARACTERISTICS, type Characteristic, characteristicPaths } from '../../fields/characteristics';
import { SHOWN_FLAGS } from '../../numerics/flags';
import type { Rect } from '../arrange';
import { clipped, fill, lineAcross, stroke } from '../canvas';
import { channelsOf, FLAG_COLOURS, type Palette } from '../palette';
import { flagsIn, type Scene, type SlicedFrame, type Viewport } from '../scene';
import { showsSensors } from './history-room';

const ROWS = 240;
/** In ems, at the start. */
const PATH_SPACING = 1.5;
/** Under characteristics, flags are only a tint. */
const TINT = 0.3;
export const CHARACTERISTIC_LABELS: Record<Characteristic, string> = {
  'left-sound': 'Sound u−c',
  entropy: 'Gas u',
  'right-sound': 'Sound u+c',
};
export const characteristicColour = (palette: Palette, family: Characteristic): string =>
  palette.curves[[3, 1, 0][CHARACTERISTICS[family] + 1]];
/** The shades of the thinnest and the densest gas, from 0 to 255. Under flags or paths they hold back. */
export function historyGreys({ theme, view, methods }: Scene): readonly number[] {
  const isAlone = !showsSensors(view, methods) && view.characteristics.length === 0;
  return theme === 'dark' ? [28, isAlone ? 230 : 105] : [246, isAlone ? 40 : 165];
}
/** By flag bits: the colours of the flags that are set. */
const FLAG_CHANNELS = Array.from({ length: 1 << SHOWN_FLAGS.length }, (_, bits) =>
  flagsIn(bits).map((name) => channelsOf(FLAG_COLOURS[name])),
);

function historyImage(scene: Scene, { samples }: SlicedFrame, panel: number): OffscreenCanvas | undefined {
  const { problem, view } = scene;
  const states = samples.map((sample) => sample.panels[panel]);
  const columns = states[0]?.spaceTime?.flags.length;
  if (!columns) return undefined;
  const hasOwnRange = view.field === 'density' && scene.compare !== 'difference';
  const [low, high] = (hasOwnRange && view.range) || scalesOf(problem).density;
  const [thinnest, densest] = historyGreys(scene);
  const image = new ImageData(columns, ROWS);
  const strength = view.characteristics.length > 0 ? TINT : 1;

  for (let row = 0, next = 0; row < ROWS; row++) {
    while (next < states.length && states[next].time < (row / ROWS) * problem.tEnd) next++;
    const spaceTime = states[next]?.spaceTime;
    for (let column = 0; spaceTime && column < columns; column++) {
      const shade =
        thinnest +
        (densest - thinnest) * Math.max(0, Math.min(1, (spaceTime.density[column] - low) / (high - low || 1)));
      // Where sensors overlap they take turns in stripes, so that neither hides the other.
      const colours = FLAG_CHANNELS[view.sensor === 'none' ? 0 : spaceTime.flags[column] % FLAG_CHANNELS.length];
      const colour = colours[(row >> 2) % colours.length];
      const at = 4 * ((ROWS - 1 - row) * columns + column);
      for (let k = 0; k < 3; k++) image.data[at + k] = colour ? shade + strength * (colour[k] - shade) : shade;
      image.data[at + 3] = 255;
    }
  }
  const canvas = new OffscreenCanvas(columns, ROWS);
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

function drawCharacteristics(
  context: CanvasRenderingContext2D,
  { problem, view, window: [[from, to]], palette, em }: Scene,
  { samples }: SlicedFrame,
  panel: number,
  area: Rect,
): void {
  if (view.characteristics.length === 0) return;
  const { size, conditions } = caseOf(problem);
  const line = {
    length: size[0],
    isPeriodic: conditions(problem.values, problem.gamma).boundaries[0][0] === 'periodic',
  };
  const moments = samples.map(({ panels }) => panels[panel]);
  const spacing = PATH_SPACING * em * Math.sqrt(view.characteristics.length);
  const count = Math.ceil(area.width / spacing / Math.max(0.25, to - from));
  for (const family of view.characteristics)
    for (const path of characteristicPaths(moments, family, count, line)) {
      const points = path.map(([share, time]) => [
        area.x + (area.width * (share - from)) / (to - from),
        area.y + area.height * (1 - time / problem.tEnd),
      ]);
      stroke(context, points, characteristicColour(palette, family), 0.11 * em);
    }
}

export function drawHistory(
  context: CanvasRenderingContext2D,
  scene: Scene,
  sliced: SlicedFrame,
  { panel, clip, history }: Viewport,
): void {
  const image = history && historyImage(scene, sliced, panel);
  if (!history || !image) return;
  const { palette } = scene;
  const [[from, to]] = scene.window;
  const now = history.y + history.height * (1 - sliced.frame.panels[panel].time / scene.problem.tEnd);
  clipped(context, { ...history, x: clip.x, width: clip.width }, () => {
    fill(context, history, palette.plot);
    context.imageSmoothingEnabled = false;
    context.drawImage(
      image,
      from * image.width,
      0,
      (to - from) * image.width,
      ROWS,
      history.x,
      history.y,
      history.width,
      history.height,
    );
    drawCharacteristics(context, scene, sliced, panel, history);
    stroke(context, lineAcross(history, now), palette.text, 1);
  });
}
