/** Composes and paints the close-up. The page, an exported figure and a handout all draw it here. */

import { extent } from 'd3-array';
import { wholeGrid } from '../../cases/problem';
import type { CellLine, LineRequest } from '../../fields/cell-line';
import { planeOf } from '../../fields/plane';
import { cutOf } from '../../fields/slice-request';
import type { Pointer } from '../../lessons/lesson';
import type { Setup } from '../../setup/link/read-link';
import { barsOf, faceInFocus } from '../../setup/model/close-up';
import type { Layer } from '../../setup/model/layers';
import { finestProblem } from '../../setup/model/panel-grids';
import { contains, type Pixel, type Rect, type Size } from '../arrange';
import { clipped } from '../canvas';
import { type CurveLabel, drawCurveLabels } from '../curve-labels/draw-labels';
import type { Theme } from '../palette';
import { drawAxis, drawBars, drawGround, drawMeans } from './cells-layer';
import { drawCurves, drawFaceValues } from './curves-layer';
import { fansOf } from './fans';
import { drawFlux } from './flux-layer';
import { type CloseUpLayout, layOut } from './layout';
import { drawBounds, drawMoves, drawSafeguard } from './limiter-layer';
import { Pen } from './pen';
import { Plot } from './plot';
import { fitScales, type Scales, type Span } from './scales';
import { drawSensed, drawSensors, gaugesOf } from './sensor-layer';
import { drawSmallMap, mapPlace } from './small-map';
import { Specimen } from './specimen';
import { drawReach, drawStep } from './step-layer';
import { drawHeading, drawRibbons, drawVerdict } from './waves-layer';

/** In 3D the plane on show may cut across the line. The small map then takes one that holds it. */
export function lineRequest(setup: Setup): LineRequest {
  const [face, cut] = [faceInFocus(setup), cutOf(setup.view)];
  const axis = cut.axis === face.axis ? (cut.axis + 1) % 3 : cut.axis;
  const { cells } = wholeGrid(finestProblem(setup.experiment));
  return {
    face,
    cells,
    cut: { axis, depth: (face.cell[axis] + 0.5) / (cells[axis] ?? 1) },
    withNext: setup.view.layers.includes('step'),
  };
}

export interface CloseUpPicture {
  readonly setup: Setup;
  readonly layout: CloseUpLayout;
  readonly scales: Scales;
  readonly panels: readonly { readonly specimen: Specimen; readonly plots: readonly Plot[]; readonly map?: Rect }[];
}

export interface ScaleMemory {
  readonly scales?: Scales;
  /** While a bar is being dragged, they must not move under it. */
  readonly isFrozen?: boolean;
}

export function composePicture(
  setup: Setup,
  lines: readonly CellLine[],
  size: Size,
  em: number,
  held: ScaleMemory = {},
): CloseUpPicture {
  const { problem } = setup.experiment;
  const { layers } = setup.view;
  const specimens = lines.map((line) => new Specimen(line, problem.gamma));
  const bars = barsOf(setup);
  const counts = specimens.map((one) => gaugesOf(one, one.quantity(bars)).length);
  const layout = layOut(
    {
      layers,
      bars,
      panels: lines.length,
      waveCount: specimens[0].waves.length,
      sensorCount: Math.max(1, ...counts),
      hasMap: lines[0].map !== undefined,
      hasStepDetails: setup.view.stepDetails,
    },
    size,
    em,
  );
  const ids = layout.panels[0].plots.map(({ id }) => id);
  const isFrozen =
    held.isFrozen && specimens.every((one) => ids.every((id) => held.scales?.has(one.quantity(id).label)));
  const scales = isFrozen ? (held.scales as Scales) : fitScales(specimens, ids, held.scales);
  const plane = planeOf(problem, lineRequest(setup).cut);
  const panels = specimens.map((specimen, panel) => ({
    specimen,
    plots: layout.panels[panel].plots.map(({ id, area }) => {
      const quantity = specimen.quantity(id);
      return new Plot(specimen, quantity, area, scales.get(quantity.label) as Span, layout.em, ids.length > 1);
    }),
    map: specimen.line.map && mapPlace(layout.panels[panel].title, plane),
  }));
  return { setup, layout, scales, panels };
}

/** From the back to the front. */
function drawPlot(pen: Pen, plot: Plot, { view }: Setup): void {
  const has = (layer: Layer): boolean => view.layers.includes(layer);
  const { quantity, area, isSmall } = plot;
  // Among many small plots, the limiter shows only on what it works on.
  const showsLimiter = has('limiter') && (!isSmall || quantity.isWave);
  drawGround(pen, plot);
  clipped(pen.context, area, () => {
    if (has('sensor') && !isSmall) drawSensed(pen, plot, !has('step'));
    if (has('cells') || has('step') || isSmall) drawBars(pen, plot);
    if (showsLimiter) drawBounds(pen, plot);
    drawSafeguard(pen, plot);
    if (has('step')) drawStep(pen, plot, view.stepDetails);
    else if (has('cells') && !isSmall) drawMeans(pen, plot);
    if (has('curves')) drawCurves(pen, plot, showsLimiter);
    if (showsLimiter) drawMoves(pen, plot, !has('curves') && !isSmall);
    if (has('curves') || showsLimiter || has('flux')) drawFaceValues(pen, plot, !showsLimiter);
  });
  if (isSmall) drawHeading(pen, plot);
  else drawAxis(pen, plot);
}

type PointedLabel = CurveLabel & { readonly subject: Pixel };

/** A place is so many cells from the left, and a value of the bars. A feature that is not on show gets no pointer. */
function pointerLabels(pen: Pen, pointers: readonly Pointer[], panel: number, plot?: Plot): PointedLabel[] {
  return pointers.flatMap(({ label, place }) => {
    if (place?.panel !== panel) return [];
    const subject = place.feature ? pen.features.get(place.feature) : plot && [plot.x(place.x), plot.y(place.y)];
    return subject ? { text: label, subject } : [];
  });
}

/** Returns each panel's features, by name. */
export function paintPicture(
  context: CanvasRenderingContext2D,
  { setup, layout, panels }: CloseUpPicture,
  theme: Theme,
  pointers: readonly Pointer[] = [],
): Pen['features'][] {
  const fans = panels.map(({ specimen }) => (layout.panels[0].fan ? fansOf(specimen) : undefined));
  const fastest = Math.max(...fans.map((fan) => fan?.fastest ?? 0));
  const densities = panels.flatMap(({ specimen }) => extent(specimen.line.map?.density ?? []) as number[]);
  return panels.map(({ specimen, plots, map }, panel) => {
    const pen = new Pen(context, layout.em, theme);
    const { sensors, ruler, fan, body, plots: places } = layout.panels[panel];
    const bars = specimen.quantity(barsOf(setup));
    if (map && specimen.line.map) drawSmallMap(pen, map, specimen.line.map, extent(densities) as number[]);
    if (sensors) drawSensors(pen, sensors, specimen, bars);
    if (plots.length > 1) drawRibbons(pen, plots);
    for (const [k, plot] of plots.entries()) {
      drawPlot(pen, plot, setup);
      const { verdict, sensors: strip } = places[k];
      if (verdict) drawVerdict(pen, plot, verdict, strip);
    }
    if (ruler) drawReach(pen, ruler, specimen);
    if (fan) drawFlux(pen, fan, specimen, bars, fans[panel], fastest);
    const plotOfBars = plots.find(({ quantity }) => quantity === bars);
    const pointed = pointerLabels(pen, pointers, panel, plotOfBars);
    // On another wave's plot, a pointer's tag would seem to speak of that wave.
    for (const { area, isSmall } of plots)
      if (isSmall && pointed.length > 0 && !pointed.some(({ subject }) => contains(area, subject))) pen.keepClear(area);
    // A pointer takes the place of the label that names the same thing.
    const notes = pen.notes.filter(({ subject }) => !pointed.some((label) => label.subject === subject));
    drawCurveLabels(context, body, { em: layout.em, halo: pen.palette.plot }, pen.obstacles, [...pointed, ...notes]);
    return pen.features;
  });
}
