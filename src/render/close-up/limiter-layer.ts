/** What the limiter allows at the face, and how it moved each value. */

import { SIDES, type Side } from '../../numerics/gas';
import { familyOf } from '../../numerics/waves';
import { lineAcross, lineDown } from '../canvas';
import { FLAG_COLOURS } from '../palette';
import { faded, type Pen } from './pen';
import type { Plot } from './plot';
import { FACES } from './specimen';

/** As a share of a cell, and in ems. Bounds that have closed up still show as a slot. */
const BAND = { width: 0.5, leastHeight: 0.55 };

function drawBand(pen: Pen, plot: Plot, side: Side, isNamed: boolean): void {
  const { focus } = plot.specimen.line;
  const bounds = plot.reconstruction.bounds(side);
  if (!bounds) return;
  const { isLimited, flags } = plot.reconstruction.at(focus, side);
  const [bottom, top] = bounds.map((bound) => Math.max(plot.area.y, Math.min(plot.floor, plot.y(bound))));
  const height = Math.max(bottom - top, BAND.leastHeight * pen.em * plot.weight);
  const width = BAND.width * plot.cellWidth;
  const band = { x: plot.x(focus) - (side === 'left' ? width : 0), y: (top + bottom - height) / 2, width, height };
  const colour = isLimited ? pen.accent(flags) : pen.palette.faint;
  pen.box(band, faded(colour, isLimited ? 0.5 : 0.16));
  for (const y of [band.y, band.y + height])
    pen.line(lineAcross(band, y), colour, 0.11 * plot.weight, isLimited ? [] : [0.25, 0.2]);
  if (!isNamed) return;
  const at = [band.x + (side === 'left' ? 0.15 : 0.85) * width, band.y + (side === 'left' ? 0 : height)];
  pen.mark('bounds', at);
  pen.note(isLimited ? 'allowed' : 'bounds, not applied', at, colour);
}

/** The side of the face in focus that has most to show: the one that moved further, or lies further out of its bounds. */
function tellingSide({ specimen, reconstruction }: Plot): Side {
  const [left, right] = SIDES.map((side) => {
    const { linear, chosen } = reconstruction.at(specimen.line.focus, side);
    const [low, high] = reconstruction.bounds(side) ?? [chosen, chosen];
    return Math.max(Math.abs(chosen - linear), low - linear, linear - high);
  });
  return right > 1.05 * left ? 'right' : 'left';
}

export function drawBounds(pen: Pen, plot: Plot): void {
  for (const side of SIDES) drawBand(pen, plot, side, !plot.isSmall && side === tellingSide(plot));
}

function drawMove(pen: Pen, plot: Plot, face: number, side: Side, showsKept: boolean): void {
  const { linear, chosen, isLimited, flags, hasMoved } = plot.reconstruction.at(face, side);
  const [from, to] = [linear, chosen].map((value) => plot.beside(face, side, value));
  const size = plot.weight * (face === plot.specimen.line.focus ? 1 : 0.6);
  const [gap, sign] = [0.38 * size * pen.em, Math.sign(to[1] - from[1])];
  if (!hasMoved || (size < plot.weight && Math.abs(to[1] - from[1]) < gap)) {
    if (showsKept) pen.dot(to, 0.36 * size, pen.palette.text);
    return;
  }
  const colour = isLimited ? pen.accent(flags) : pen.palette.faint;
  if (Math.abs(to[1] - from[1]) > 2 * gap) pen.arrow(from, [to[0], to[1] - sign * gap], colour, 0.24 * size);
  pen.dot(from, 0.36 * size, pen.palette.text, true);
  pen.dot(to, 0.36 * size, pen.palette.text);
}

/** `showsKept` marks the values that stay too, where no curve ends in them. */
export function drawMoves(pen: Pen, plot: Plot, showsKept: boolean): void {
  const { specimen, reconstruction, area } = plot;
  for (const face of FACES.filter((one) => specimen.line.faces[one]))
    for (const side of SIDES.filter((one) => specimen.isGas(specimen.cellBeside(one, face))))
      drawMove(pen, plot, face, side, showsKept);
  if (plot.isSmall) return;

  const { focus } = specimen.line;
  const side = tellingSide(plot);
  const { linear, chosen, hasMoved, isLimited } = reconstruction.at(focus, side);
  const [from, to] = [linear, chosen].map((value) => plot.beside(focus, side, value));
  pen.mark('linear', from);
  pen.mark('chosen', to);
  const name = specimen.scheme.linear.polynomialCells === 1 ? 'cell’s value' : 'linear value';
  pen.note(hasMoved ? name : `${name}, kept`, from);
  if (hasMoved) pen.note(isLimited ? 'chosen' : 'centred', to);
  if (!specimen.scheme.limiters[familyOf(reconstruction.waves[0].index)])
    pen.text('No limiter', [area.x + area.width - 0.5 * pen.em, area.y + pen.em], {
      colour: pen.palette.faint,
      align: 'right',
    });
}

/** It overrules all else, so it shows whichever layers are on. */
export function drawSafeguard(pen: Pen, plot: Plot): void {
  const colour = FLAG_COLOURS.safeguard;
  const faces = FACES.filter((face) => plot.specimen.line.faces[face]?.safeguard);
  for (const face of faces) pen.line(lineDown(plot.x(face), plot.area), colour, 0.22 * plot.weight);
  if (faces.length > 0 && !plot.isSmall)
    pen.note('safeguard: first order', [plot.x(faces[0]), plot.area.y + 0.12 * plot.area.height], colour);
}
