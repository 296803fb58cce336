/** Draws the plot of a 1D case: one panel's profile, or every panel's, over the true one. */

import { caseOf } from '../../cases/problem';
import { faceOnCells } from '../../fields/regrid';
import { curveName } from '../../setup/advice/panel-titles';
import { panelLetter } from '../../setup/model/limits';
import { thresholdShown } from '../../setup/model/shown-sensors';
import type { Pixel } from '../arrange';
import { clipped, dot, fill, lineDown, stroke, write } from '../canvas';
import { type CurveLabel, drawCurveLabels, type LabelMemory } from '../curve-labels/draw-labels';
import { type TrueProfile, trueProfile } from '../exact-profile';
import { placeOn } from '../map/bodies';
import { pointerLabels } from '../pointers';
import { OUTSIDE_TOLERANCE } from '../scales';
import { type Scene, type SlicedFrame, showsFlags, toPixels, type Viewport, valuesShown } from '../scene';
import { cellsInView, type LineLayout, lineLayout, sharersOf } from './line-layout';
import { drawCellValues, drawErrors, type Profile } from './line-numbers';
import { drawFlags, drawReadings } from './sensor-strips';

/** In ems. A narrower cell is a point on a curve. */
const LEAST_BAR_WIDTH = 0.9;

const labelMemories = new WeakMap<Viewport, LabelMemory>();

/** Labels hold their places while a run plays. A still picture should not depend on the frames before it. */
export function forgetLabelPlaces({ viewports }: Scene): void {
  for (const viewport of viewports) labelMemories.delete(viewport);
}

function drawSensors(
  context: CanvasRenderingContext2D,
  scene: Scene,
  { slices, frame }: SlicedFrame,
  { curves, sensorStrips }: LineLayout,
  profiles: readonly Profile[],
): void {
  for (const [row, { panel, cells }] of profiles.entries()) {
    const [{ flags, measure }, strip] = [slices[panel], sensorStrips[row]];
    if (strip.height === 0) continue;
    fill(context, { ...strip, height: 1 }, scene.palette.rule);
    if (showsFlags(scene)) drawFlags(context, strip, cells, flags, profiles.length === 1 ? curves : undefined);
    if (measure)
      drawReadings(context, scene, strip, cells, measure, thresholdShown(scene.view, frame.panels[panel].numerics));
  }
}

/** Behind the curves, since the jump that it marks is what one wants to see. */
function drawFaceLine(context: CanvasRenderingContext2D, scene: Scene, { curves }: LineLayout, panel: number): void {
  const { view, palette, em, plane, planes } = scene;
  if (view.face?.[0] !== 0) return;
  const [, cell] = faceOnCells(view.face, plane.wholeCells, planes[panel].wholeCells);
  const [x] = toPixels(scene, curves, [(cell + 1) / planes[panel].wholeCells[0], 0]);
  stroke(context, lineDown(x, curves), palette.text, 0.13 * em, [0.45 * em, 0.35 * em]);
}

/** Returns the curve's points. Cells are level bars or dots where there is room, and get rings where they leave the range. */
function drawProfile(
  context: CanvasRenderingContext2D,
  { em, field, palette, compare }: Scene,
  { curves, heightOf }: LineLayout,
  { cells, values, colour, letter }: Profile,
  weight: number,
): Pixel[] {
  const points = cells.shown.map((cell) => [cells.left(cell + 0.5), heightOf(values[cell])]);
  const hasBars = cells.width >= LEAST_BAR_WIDTH * em;
  const outline = hasBars ? points.flatMap(([x, y]) => [-0.5, 0.5].map((side) => [x + side * cells.width, y])) : points;
  const foot = compare === 'difference' ? heightOf(0) : curves.y + curves.height;
  // Bars that share a plot would hide each other, so they keep only their outlines.
  for (const [x, y] of hasBars && !letter ? points : []) {
    const width = cells.width - 0.12 * em;
    fill(
      context,
      { x: x - width / 2, y: Math.min(y, foot), width, height: Math.abs(foot - y) },
      `${palette.curves[0]}40`,
    );
  }
  stroke(context, outline, colour, 0.13 * weight * em);
  const tolerance = OUTSIDE_TOLERANCE * (field.high - field.low);
  for (const [index, cell] of cells.shown.entries()) {
    const isOutside =
      field.marksOutside && (values[cell] < field.low - tolerance || values[cell] > field.high + tolerance);
    if (isOutside || (!hasBars && cells.width > 0.6 * em))
      dot(context, points[index], (isOutside ? 0.24 : 0.19 * weight) * em, colour);
    if (isOutside) dot(context, points[index], 0.13 * em, palette.plot);
  }
  return outline;
}

function truePoints(
  { plane: { grid }, window: [[from, to]] }: Scene,
  { curves, heightOf }: LineLayout,
  { at }: TrueProfile,
): Pixel[] {
  const position = (pixel: number): number =>
    grid.origin[0] + grid.size[0] * (from + (pixel / curves.width) * (to - from));
  return Array.from({ length: curves.width + 1 }, (_, pixel) => [curves.x + pixel, heightOf(at(position(pixel)))]);
}

/** Each points half way up its wave, or at the flat curve where this field does not show the wave. */
function waveLabels(scene: Scene, { curves, heightOf }: LineLayout, { at }: TrueProfile, time: number): CurveLabel[] {
  const { problem, plane, palette } = scene;
  const [size] = plane.grid.size;
  const waves = time > 0 ? (caseOf(problem).waves?.(problem.values, problem.gamma, time) ?? []) : [];
  return waves.map(({ kind, x }) => ({
    text: kind,
    colour: palette.faint,
    subject: [placeOn(scene, curves, [x, 0])[0], heightOf((at(x - 1e-6 * size) + at(x + 1e-6 * size)) / 2)],
  }));
}

export function drawLineChart(
  context: CanvasRenderingContext2D,
  scene: Scene,
  sliced: SlicedFrame,
  viewport: Viewport,
): void {
  const { em, view, problem, palette } = scene;
  const { slices, frame } = sliced;
  const [layout, sharers] = [lineLayout(scene, viewport, sliced), sharersOf(scene, viewport)];
  const isShared = sharers.length > 1;
  const profiles = sharers.map(
    ({ panel, minus }, index): Profile => ({
      panel,
      cells: cellsInView(scene, sharers[index]),
      values: valuesShown(scene.planes, slices, { panel, minus }),
      colour: palette.curves[isShared ? panel : Number(minus === undefined)],
      letter: isShared ? panelLetter(panel) : undefined,
      isBehind: frame.panels[panel].failure !== undefined && frame.panels.length > 1,
    }),
  );
  // A panel that has failed stands at an earlier time than the others.
  const time = Math.max(...sharers.map(({ panel }) => frame.panels[panel].time));
  const reference = sharers.every(({ panel }) => frame.panels[panel].failure) ? undefined : sliced.reference;
  const truth = viewport.minus === undefined ? trueProfile(problem, view.field, time, reference) : undefined;

  clipped(context, viewport.clip, () => {
    fill(context, viewport.plot, palette.plot);
    drawSensors(context, scene, sliced, layout, profiles);
    drawCellValues(context, scene, layout, profiles);
    for (const { panel } of sharers) drawFaceLine(context, scene, layout, panel);
    if (view.field === 'none') return;

    const trueCurve = truth ? truePoints(scene, layout, truth) : [];
    clipped(context, layout.curves, () => stroke(context, trueCurve, `${palette.faint}70`, 0.32 * em));
    // Each curve is thinner than the one before, so that those that coincide all show.
    const curves = profiles.map((profile, index) =>
      drawProfile(context, scene, layout, profile, isShared ? 1.7 - (0.9 * index) / (profiles.length - 1) : 1),
    );
    if (truth) drawErrors(context, scene, layout, viewport.clip, profiles, truth);

    const names = (isShared ? profiles : []).map(({ panel, colour }, subject) => ({
      text: curveName({ problem, panels: scene.methods }, panel, frame.panels[panel].numerics),
      colour,
      subject,
    }));
    const labels = [
      ...sharers.flatMap((sharer) => pointerLabels(scene, sharer, layout.heightOf)),
      ...(truth ? waveLabels(scene, layout, truth, time) : []),
      ...names,
      ...(truth && (isShared || !truth.isExact)
        ? [{ text: truth.label, colour: palette.faint, subject: curves.length }]
        : []),
    ];
    const memory = labelMemories.get(viewport) ?? [];
    labelMemories.set(viewport, memory);
    const area = { ...layout.curves, x: viewport.clip.x, width: viewport.clip.width };
    drawCurveLabels(context, area, { em, halo: palette.plot }, [...curves, trueCurve], labels, memory);
  });

  // The rows beneath shared curves are named in the margin.
  for (const rows of [layout.valueRows ?? [], layout.sensorStrips])
    for (const [row, { x, y, height }] of rows.entries()) {
      const { letter, colour } = profiles[row];
      if (letter && height > 0)
        write(context, letter, x - 0.4 * em, y + height / 2, {
          size: 0.85 * em,
          colour,
          weight: '650',
          align: 'right',
        });
    }
}
