/** The ground of a plot, and its bars. */

import { formatNumber } from '../../setup/advice/describe';
import { lineAcross, lineDown } from '../canvas';
import { tickValues } from '../ticks';
import { faded, type Pen } from './pen';
import type { Plot } from './plot';
import { CELLS, FACES } from './specimen';
import { colourIn } from './waves-layer';

export function drawGround(pen: Pen, plot: Plot): void {
  const { area, specimen } = plot;
  const { palette, em } = pen;
  pen.box(area, palette.plot);
  for (const face of FACES) pen.rule(lineDown(plot.x(face), area), faded(palette.rule, plot.isSmall ? 0.4 : 0.8), 0.05);
  const x = plot.x(specimen.line.focus);
  // A small plot has words along its floor.
  const height = area.height - (plot.isSmall ? 1.3 * em : 0);
  pen.rule(lineDown(x, { ...area, height }), palette.faint, 0.1 * plot.weight, [0.35, 0.3]);
  pen.mark('face', [x, plot.floor - 0.15 * area.height]);

  const others = CELLS.filter((cell) => !specimen.isGas(cell) || specimen.line.covered[cell] > 0);
  for (const cell of others) {
    const covered = specimen.line.covered[cell];
    const column = { ...area, x: plot.x(cell), width: plot.cellWidth };
    pen.box(column, faded(palette.faint, 0.12 + 0.3 * covered));
    const name = covered >= 1 ? 'body' : covered > 0 ? 'cut' : 'ghost';
    if (!plot.isSmall)
      pen.text(name, [plot.x(cell + 0.5), area.y + 0.8 * em], { size: 0.85, align: 'center', fit: 0.9 * column.width });
  }
}

export function drawAxis(pen: Pen, plot: Plot): void {
  const { area, span, quantity } = plot;
  const { palette, em, context } = pen;
  for (const value of tickValues(span.low, span.high, area.height / (6 * em))) {
    const y = Math.min(plot.y(value), plot.floor - 0.3 * em);
    pen.rule(lineAcross({ x: area.x - 0.25 * em, width: 0.25 * em }, plot.y(value)), palette.faint, 0.06);
    const style = { size: 0.8, weight: '400', colour: palette.faint, align: 'right', fit: 1.85 * em } as const;
    const words = formatNumber(value, 12);
    // A label with many digits stands inside the plot, where it can keep its size.
    if (words.length <= 4) pen.text(words, [area.x - 0.35 * em, y], style);
    else pen.text(words, [area.x + 0.2 * em, y], { ...style, align: 'left', fit: undefined, halo: palette.plot });
  }
  context.save();
  context.translate(area.x - 2.6 * em, area.y + area.height / 2);
  context.rotate(-Math.PI / 2);
  pen.text(quantity.label, [0, 0], { align: 'center', colour: pen.legible(pen.colours.gas), fit: area.height });
  context.restore();
}

export function drawBars(pen: Pen, plot: Plot): void {
  for (const [cell, mean] of plot.means.entries()) {
    const [bar, isGas] = [plot.bar(cell, mean), plot.specimen.isGas(cell)];
    const colour = isGas ? (colourIn(pen, plot, cell) ?? pen.colours.gas) : pen.palette.faint;
    pen.box(bar, faded(colour, isGas ? 0.3 : 0.12));
    pen.line(lineAcross(bar, bar.y), colour, 0.2 * plot.weight);
  }
}

export function drawMeans(pen: Pen, plot: Plot): void {
  for (const [cell, mean] of plot.means.entries())
    pen.text(plot.written(mean), [plot.x(cell + 0.5), plot.floor - 0.85 * pen.em], {
      size: 0.9,
      weight: '500',
      align: 'center',
      fit: 0.82 * plot.cellWidth,
    });
}
