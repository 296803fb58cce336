/** The plain variables above the waves that they split into, and each wave's own verdict. */
import { SIDES } from '../../numerics/gas';
import type { Feature } from '../../setup/model/layers';
import type { Rect } from '../arrange';
import { faded, type Pen } from './pen';
import type { Plot } from './plot';
import { drawReadings, gaugesOf, withoutSensor } from './sensor-layer';
import { CELLS, FACES, spreadOf } from './specimen';

/** A change below this share of the scale cannot be seen in the bars, and gets no ribbon. */
const VISIBLE = 0.01;

const shareOfScale = ({ span }: Plot, change: number): number => Math.abs(change) / (span.high - span.low);
const varies = (plot: Plot): boolean => shareOfScale(plot, spreadOf(plot.means)) > VISIBLE;

const limitedAt = ({ specimen, reconstruction }: Plot, faces: readonly number[]) =>
  faces
    .filter((face) => specimen.line.faces[face])
    .flatMap((face) => SIDES.map((side) => reconstruction.at(face, side)))
    .filter(({ isLimited }) => isLimited);

/** In this layer, a wave's bars take the colour of the sensor that sent it to the limiter at either of their faces. */
export function colourIn(pen: Pen, plot: Plot, cell: number): string | undefined {
  if (!plot.isSmall || !plot.quantity.isWave) return undefined;
  const [limited] = limitedAt(plot, [cell, cell + 1]);
  return limited && pen.accent(limited.flags);
}

/** From each variable to each wave whose formula holds it, as wide as its term there. */
export function drawRibbons(pen: Pen, plots: readonly Plot[]): void {
  const { context, em } = pen;
  const [waves, plain] = [true, false].map((isWave) => plots.filter(({ quantity }) => quantity.isWave === isWave));
  const links = plain.filter(varies).flatMap((from) =>
    waves.filter(varies).flatMap((to) => {
      const share = shareOfScale(to, spreadOf(from.means) * to.specimen.factor(from.quantity, to.quantity));
      return share > VISIBLE ? { from, to, width: Math.min(0.2, 0.28 * share) * from.area.width } : [];
    }),
  );
  for (const link of links) {
    const [start, end] = (['from', 'to'] as const).map((end) => {
      const bundle = links.filter((other) => other[end] === link[end]);
      const widthOf = (some: typeof links): number => some.reduce((total, { width }) => total + width, 0);
      const { x, width } = link[end].area;
      return x + (width - widthOf(bundle)) / 2 + widthOf(bundle.slice(0, bundle.indexOf(link)));
    });
    const [top, tip] = [link.from.floor + 0.25 * em, link.to.area.y - 1.4 * em];
    const [bottom, wing] = [tip - 0.36 * (tip - top), Math.min(0.5 * em, 0.4 * link.width)];
    const middle = (top + bottom) / 2;
    context.beginPath();
    context.moveTo(start, top);
    context.bezierCurveTo(start, middle, end, middle, end, bottom);
    context.lineTo(end - wing, bottom);
    context.lineTo(end + link.width / 2, tip);
    context.lineTo(end + link.width + wing, bottom);
    context.lineTo(end + link.width, bottom);
    context.bezierCurveTo(end + link.width, middle, start + link.width, middle, start + link.width, top);
    const colour = CELLS.map((cell) => colourIn(pen, link.to, cell)).find(Boolean) ?? pen.colours.gas;
    context.fillStyle = faded(colour, 0.6);
    context.fill();
    pen.keepClear({ x: end - wing, y: middle, width: link.width + 2 * wing, height: tip - middle });
  }
}

export function drawHeading(pen: Pen, plot: Plot): void {
  const { area, quantity, specimen, means } = plot;
  const isFlat = !varies(plot);
  pen.text(quantity.label, [area.x + area.width / 2, area.y - 0.65 * pen.em], {
    colour: isFlat ? pen.palette.faint : pen.palette.text,
    align: 'center',
    fit: area.width,
  });
  const [least, most] = [Math.min(...means), Math.max(...means)];
  const range = isFlat ? plot.written(least) : `${plot.written(least)} to ${plot.written(most)}`;
  const words = quantity.isRelative ? (isFlat ? 'flat' : `varies by ${plot.written(most - least)}`) : range;
  pen.text(words, [area.x + area.width / 2, plot.floor - 0.65 * pen.em], {
    size: 0.8,
    weight: '500',
    align: 'center',
    fit: 0.95 * area.width,
  });
  if (quantity.isWave) pen.mark(quantity.id as Feature, [plot.x(specimen.line.focus), plot.y((least + most) / 2)]);
}

export function drawVerdict(pen: Pen, plot: Plot, area: Rect, strip?: Rect): void {
  const { specimen, quantity } = plot;
  const { focus } = specimen.line;
  const gauges = gaugesOf(specimen, quantity);
  const firing = gauges.find(({ readings }) => readings.some((reading) => reading?.fires));
  const gauge = firing ?? gauges[0];
  if (strip && gauge) drawReadings(pen, { ...strip, y: strip.y + 2, height: strip.height - 2 }, gauge, focus);

  const limited = limitedAt(plot, FACES);
  const isHere = limitedAt(plot, [focus]).length > 0;
  const acted = limited.some(({ hasMoved }) => hasMoved) ? (isHere ? 'limited' : 'limited nearby') : 'nothing to limit';
  const lines = gauge
    ? [`${gauge.name} ${firing ? 'fires' : 'quiet'}`, limited.length > 0 ? acted : 'left alone']
    : ['No sensor', withoutSensor(specimen, quantity)];
  const colour = limited.length > 0 ? pen.legible(pen.accent(limited[0].flags)) : pen.palette.faint;
  for (const [row, words] of lines.entries())
    pen.text(words, [area.x + area.width / 2, area.y + (0.85 + 1.1 * row) * pen.em], {
      size: 0.92,
      weight: row === 0 ? '600' : '400',
      colour,
      align: 'center',
      fit: area.width,
    });
}
