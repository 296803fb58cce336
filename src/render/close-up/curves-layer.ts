/** What the scheme believes the gas does inside each cell. */

import { ROW_LENGTH } from '../../cases/cells';
import { SIDES, type Side } from '../../numerics/gas';
import { indices } from '../../solver/grid';
import type { Pixel } from '../arrange';
import { lineAcross } from '../canvas';
import { faded, type Pen } from './pen';
import type { Plot } from './plot';
import { CELLS } from './specimen';

/** As a share of the scale: a curve that passes all its neighbours by less is not remarked on. */
const NOTABLE_OVERSHOOT = 0.02;

/** Each is as strong as its weight, over the three cells that it fits. */
function drawCandidates(pen: Pen, plot: Plot): boolean {
  const { specimen, reconstruction, area } = plot;
  const { em, palette } = pen;
  const side = SIDES.find((one) => specimen.isGas(specimen.cellBeside(one))) ?? 'left';
  const own = specimen.cellBeside(side);
  const candidates = reconstruction.candidates(side);
  for (const [k, { cells, shape, weight }] of candidates.entries()) {
    const colour = palette.curves[2 + k];
    const at = (place: number): Pixel => [plot.x(place), plot.y(shape(place - own - 0.5))];
    const points = indices(49).map((step) => at(cells[0] + (step * cells.length) / 48));
    const isDropped = weight < 0.02;
    pen.line(points, faded(colour, 0.85 + 0.15 * weight), 0.15 + 0.45 * weight, isDropped ? [0.3, 0.3] : []);
    // A row under the bars for each, to show which cells it fits.
    const y = plot.floor - (2.1 + 1.05 * (candidates.length - 1 - k)) * em * Math.min(1, area.height / (22 * em));
    const style = { size: 0.95, colour: pen.legible(colour), halo: palette.plot, align: 'right' } as const;
    for (const cell of cells.filter((one) => one >= 0 && one < ROW_LENGTH)) {
      pen.line(lineAcross({ x: plot.x(cell), width: plot.cellWidth }, y), colour, 0.13 + 0.4 * weight);
      if (cell === cells[0])
        pen.text(`${Math.round(100 * weight)} %`, [Math.max(plot.x(cell) - 0.3 * em, area.x + 3 * em), y], style);
    }
  }
  return candidates.length > 0;
}

/** Shades what lies beyond the highest or the lowest of all bars, and returns the worst place. */
function shadeOvershoots(pen: Pen, plot: Plot, traces: readonly Pixel[][]): Pixel | undefined {
  const heights = plot.means.map((mean) => plot.y(mean));
  const [top, bottom] = [Math.min(...heights), Math.max(...heights)];
  const within = ([x, y]: Pixel): Pixel => [x, Math.max(top, Math.min(bottom, y))];
  const excess = (point: Pixel): number => Math.abs(point[1] - within(point)[1]);
  const notable = traces.filter((trace) => trace.some((point) => excess(point) > NOTABLE_OVERSHOOT * plot.area.height));
  for (const trace of notable) pen.polygon([...trace, ...trace.map(within).reverse()], faded(pen.colours.alarm, 0.55));
  return notable.flat().sort((a, b) => excess(b) - excess(a))[0];
}

export function drawCurves(pen: Pen, plot: Plot, showsLimiter: boolean): void {
  const { specimen, reconstruction, weight, isSmall } = plot;
  const cells = CELLS.filter((cell) => specimen.isGas(cell));
  const hasCandidates = !isSmall && drawCandidates(pen, plot);
  for (const cell of cells.filter((one) => showsLimiter && reconstruction.hasMovedIn(one)))
    pen.line(plot.trace(cell, 'linear'), pen.palette.faint, 0.11 * weight, [0.25, 0.22]);
  const traces = cells.map((cell) => plot.trace(cell, 'chosen'));
  const worst = shadeOvershoots(pen, plot, traces);
  for (const trace of traces) pen.line(trace, pen.palette.text, (hasCandidates ? 0.13 : 0.2) * weight);
  if (worst) pen.mark('overshoot', worst);
  if (isSmall) return;
  if (worst) pen.note('beyond every bar', worst, pen.colours.alarm);
  const named = cells.indexOf(specimen.cellBeside('left'));
  if (named >= 0 && !showsLimiter && !hasCandidates)
    pen.note(reconstruction.curveIn(cells[named]).name, traces[named][traces[named].length >> 1]);
}

const SIDE_NAMES: Record<Side, string> = { left: 'L', right: 'R' };

/** The two values that meet at the face in focus. */
export function drawFaceValues(pen: Pen, plot: Plot, areNamed: boolean): void {
  const { focus } = plot.specimen.line;
  for (const side of SIDES) {
    const at = plot.beside(focus, side, plot.reconstruction.at(focus, side).chosen);
    pen.dot(at, 0.36 * plot.weight, pen.palette.text);
    pen.mark(side, at);
    if (areNamed && !plot.isSmall) pen.note(SIDE_NAMES[side], at);
  }
}
