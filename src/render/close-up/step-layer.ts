/** One time step: what crosses each face, what that does to the bars, and how far the waves get. */

import { ROW_LENGTH } from '../../cases/cells';
import { MARGIN } from '../../fields/cell-line';
import { gasOf, normalVelocity, SIDES, soundSpeed } from '../../numerics/gas';
import { formatNumber } from '../../setup/advice/describe';
import { numberOf } from '../../simd/scalar';
import type { State } from '../../solver/inspect';
import type { Rect } from '../arrange';
import { lineAcross, lineDown } from '../canvas';
import { faded, type Pen } from './pen';
import { type Plot, placeIn } from './plot';
import { CELLS, conservedOf, FACES, type Specimen } from './specimen';

/** Each arrow is as thick as its flux. Those into and out of one cell are named. */
function drawFluxes(pen: Pen, plot: Plot, named: number): void {
  const { specimen, quantity } = plot;
  const { em, palette } = pen;
  const fluxes = specimen.line.faces.map((face) => (face ? quantity.carriedBy(face.flux) : 0));
  const largest = Math.max(...fluxes.map(Math.abs));
  if (largest < specimen.roundOff * quantity.unit) return;
  const y = plot.floor - 1.05 * em;
  const thickest = Math.min(1.15, (0.36 * plot.cellWidth) / em);
  for (const face of FACES.filter((one) => Math.abs(fluxes[one]) > 0.01 * largest)) {
    const half = Math.sign(fluxes[face]) * Math.min(0.36 * plot.cellWidth, 1.6 * em);
    const colour = face === named || face === named + 1 ? palette.text : faded(palette.faint, 0.7);
    const thickness = (thickest * Math.abs(fluxes[face])) / largest;
    pen.arrow([plot.x(face) - half, y], [plot.x(face) + half, y], colour, thickness);
  }
  const [low, high] = [fluxes[named], fluxes[named + 1]];
  const digits = Math.max(2, Math.min(6, 2 + Math.ceil(Math.log10(largest / (Math.abs(high - low) || largest)))));
  const style = { size: 0.9, align: 'center', halo: palette.plot, fit: 0.88 * plot.cellWidth } as const;
  for (const [k, flux] of [low, high].entries()) {
    const size = Math.abs(flux) < 1e-4 * largest ? 0 : Math.abs(flux);
    const way = (size === 0 || flux > 0) === (k === 0) ? 'in' : 'out';
    pen.text(`${way} ${formatNumber(size, digits)}`, [plot.x(named + k), y - 1.5 * em], style);
  }
}

/** Of a whole row, round to its first cell again if it is periodic. */
function totalVariation({ quantity }: Plot, cells: readonly State[]): number {
  const values = cells.slice(MARGIN, MARGIN + ROW_LENGTH + 1).map(quantity.of);
  return values.slice(1).reduce((total, value, k) => total + Math.abs(value - values[k]), 0);
}

export function drawStep(pen: Pen, plot: Plot, withDetails: boolean): void {
  const { specimen, quantity, area, means: now } = plot;
  const { em, colours } = pen;
  const { next, cells, focus, isWholeRow } = specimen.line;
  const corner = [area.x + area.width - 0.4 * em, area.y + 0.8 * em];
  const style = { size: 0.9, align: 'right', halo: pen.palette.plot, fit: 0.9 * area.width } as const;
  if (!next?.cells) {
    if (next) pen.text('This step fails', corner, { ...style, colour: colours.alarm });
    return;
  }
  const then = next.cells.slice(MARGIN).map(quantity.of);
  const moved = (cell: number): number => (specimen.isGas(cell) ? Math.abs(plot.y(then[cell]) - plot.y(now[cell])) : 0);
  for (const cell of CELLS.filter((one) => moved(one) >= 1)) {
    const [change, x] = [plot.bar(cell, now[cell], then[cell]), plot.x(cell + 0.5)];
    pen.box(change, faded(colours.next, 0.4));
    pen.line(lineAcross(change, plot.y(then[cell])), colours.next, 0.2 * plot.weight);
    if (moved(cell) > 0.55 * em)
      pen.arrow([x, plot.y(now[cell])], [x, plot.y(then[cell])], pen.palette.text, 0.2 * plot.weight);
  }
  if (plot.isSmall) return;

  const [named] = [focus, focus - 1].filter((cell) => specimen.isGas(cell)).sort((a, b) => moved(b) - moved(a));
  if (named === undefined) return;
  drawFluxes(pen, plot, named);
  const subject = [plot.x(named + 0.8), plot.y(then[named])];
  pen.mark('change', subject);
  if (moved(named) >= 1) pen.note('a step later', subject, colours.next);
  if (!isWholeRow || !withDetails) return;
  const [before, after] = [cells, next.cells].map((states) => totalVariation(plot, states));
  const [was, is] = [before, after].map((total) => plot.written(total));
  const colour = after > before && was !== is ? colours.alarm : pen.palette.faint;
  pen.text(`total variation ${was} → ${is}`, corner, { ...style, colour });
}

/** How far each wave gets from the face in one step, against the cells. */
export function drawReach(pen: Pen, area: Rect, specimen: Specimen): void {
  const { em, palette } = pen;
  const { next, spacing, focus, numerics } = specimen.line;
  const { gamma } = specimen.constants;
  pen.box(area, palette.plot);
  for (const face of FACES) pen.rule(lineDown(placeIn(area, face), area), palette.rule, 0.05);
  const start = placeIn(area, focus);
  pen.rule(lineDown(start, area), palette.faint, 0.1, [0.35, 0.3]);
  const gases = SIDES.map((side) => gasOf(conservedOf(specimen.cell(specimen.cellBeside(side))), gamma));
  const reaches = [1, 0, -1].map((sign) => {
    const speeds = gases.map((gas) => numberOf(normalVelocity(gas).add(soundSpeed(gas, gamma).mul(sign))));
    const [fastest] = speeds.sort((a, b) => Math.abs(b) - Math.abs(a));
    return { name: sign === 0 ? 'gas' : 'sound', cells: (fastest * (next?.timeStep ?? 0)) / spacing };
  });
  const furthest = Math.max(...reaches.map(({ cells }) => Math.abs(cells)));
  for (const [row, { name, cells }] of reaches.entries()) {
    const [end, y] = [placeIn(area, focus + cells), area.y + ((row + 0.5) * area.height) / reaches.length];
    const colour = Math.abs(cells) > 1 ? pen.colours.alarm : pen.colours.next;
    pen.arrow([start, y], [end, y], colour, 0.3);
    if (Math.abs(cells) === furthest) pen.mark('reach', [end, y]);
    const isRightward = focus === ROW_LENGTH ? false : focus < 2 || cells >= 0;
    const x = isRightward ? Math.max(start, end) + 0.4 * em : Math.min(start, end) - 0.4 * em;
    pen.text(`${name}: ${Number(Math.abs(cells).toFixed(2))} of a cell`, [x, y], {
      size: 0.85,
      weight: '500',
      align: isRightward ? 'left' : 'right',
      halo: palette.plot,
      fit: isRightward ? area.x + area.width - x : x - area.x,
    });
  }
  const isLeft = focus >= 3;
  const corner = [area.x + (isLeft ? 0.4 * em : area.width - 0.4 * em), area.y + area.height / 6];
  pen.text(`In one step, at CFL ${numerics.cfl}`, corner, {
    size: 0.9,
    align: isLeft ? 'left' : 'right',
    halo: palette.plot,
    fit: 0.35 * area.width,
  });
}
