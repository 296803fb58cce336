/** Each sensor's reading at every face, against its threshold. */

import { ROW_LENGTH } from '../../cases/cells';
import { readingSensors } from '../../numerics/scheme';
import type { Sensor } from '../../numerics/sensors/sensor';
import { familyOf } from '../../numerics/waves';
import { formatNumber } from '../../setup/advice/describe';
import { partHeading } from '../../setup/advice/panel-titles';
import type { ReadingReport } from '../../solver/inspect';
import type { Rect } from '../arrange';
import { lineAcross } from '../canvas';
import { faded, type Pen } from './pen';
import { type Plot, placeIn } from './plot';
import { FACES, type Quantity, type Specimen } from './specimen';

/** A strip spans this many powers of ten on each side of the threshold. */
const DECADES = 2;
/** In ems. */
const HEADING = 1.35;

export interface Gauge {
  readonly sensor: Sensor;
  readonly name: string;
  /** At each face, from the side on which it comes nearer to firing. */
  readonly readings: readonly (ReadingReport | undefined)[];
}

/** A wave itself; or for a plain variable, all of them, with the one that matters most to it first. */
const sensedWaves = (specimen: Specimen, quantity: Quantity): Quantity[] =>
  quantity.isWave ? [quantity] : [...new Set([...specimen.wavesBehind(quantity), ...specimen.waves])];

/** The sensors that guard those waves, each once. One that reads a wave is shown for the first that it guards. */
export function gaugesOf(specimen: Specimen, quantity: Quantity): Gauge[] {
  const { scheme, line } = specimen;
  const all = sensedWaves(specimen, quantity).flatMap(({ index }) =>
    readingSensors(scheme, familyOf(index)).map((sensor, k) => ({
      sensor,
      name: partHeading(sensor),
      readings: line.faces.map((face) => {
        if (!face) return undefined;
        const [left, right] = [face.waves[index].left.readings[k], face.waves[index].right.readings[k]];
        return (left.fires === right.fires ? right.value > left.value : right.fires) ? right : left;
      }),
    })),
  );
  return all
    .filter(({ sensor }, k) => all.findIndex((other) => other.sensor.equation === sensor.equation) === k)
    .sort((a, b) => a.sensor.flags - b.sensor.flags);
}

/** What stands in for a reading where a wave has no sensor that reads anything. */
export const withoutSensor = ({ scheme }: Specimen, { index }: Quantity): string =>
  scheme.sensors[familyOf(index)].length > 0 ? 'always limited' : 'never limited';

/** From 0 to 1. It is above a half exactly where the sensor fires. */
function heightOf({ value, threshold, fires }: ReadingReport): number {
  const share = 0.5 + Math.log10(value / threshold) / (2 * DECADES) || 0;
  return fires ? Math.min(1, Math.max(0.54, share)) : Math.min(0.48, Math.max(0.04, share));
}

export function drawReadings(pen: Pen, area: Rect, { sensor, readings }: Gauge, focus: number): void {
  const { palette, em } = pen;
  const width = Math.min(0.42 * (area.width / ROW_LENGTH), 1.6 * em);
  for (const face of FACES) {
    const reading = readings[face];
    if (!reading) continue;
    const [x, height] = [placeIn(area, face), heightOf(reading) * area.height];
    const [left, right] = [Math.max(area.x, x - width / 2), Math.min(area.x + area.width, x + width / 2)];
    const bar = { x: left, y: area.y + area.height - height, width: right - left, height };
    pen.box(bar, reading.fires ? pen.accent(sensor.flags) : faded(palette.faint, 0.75));
    pen.keepClear(bar);
    if (face === focus && reading.fires) pen.mark('reading', [x, bar.y + 0.2 * height]);
  }
  pen.rule(lineAcross(area, area.y + area.height / 2), palette.text, 0.07, [0.35, 0.3]);
}

/** The columns of the cells that a sensor read for the face in focus. */
function cellsRead(area: Rect, { readings }: Gauge, focus: number): Rect {
  const [from, to] = (readings[focus] as ReadingReport).cells.map((offset) => focus - 1 + offset);
  const [left, right] = [Math.max(0, from), Math.min(ROW_LENGTH, to + 1)].map((cells) => placeIn(area, cells));
  return { ...area, x: left, width: right - left };
}

function drawGauge(pen: Pen, place: Rect, gauge: Gauge, focus: number): void {
  const { palette, em } = pen;
  const { sensor, name } = gauge;
  const area = { ...place, y: place.y + HEADING * em, height: place.height - HEADING * em };
  const { value, threshold, fires } = gauge.readings[focus] as ReadingReport;
  const colour = fires ? pen.accent(sensor.flags) : palette.faint;
  pen.box(area, palette.plot);
  pen.box(cellsRead(area, gauge, focus), faded(colour, 0.13));
  drawReadings(pen, area, gauge, focus);

  // The threshold is named over a bar that stays under it, or else beside the heading.
  const free = [7, 1].find((face) => face !== focus && !gauge.readings[face]?.fires);
  // The MP criterion's product and its tolerance would tell a reader nothing.
  const hasNumbers = sensor.sees === 'face' && !sensor.formulas;
  const written = formatNumber(value < 1e-4 * threshold ? 0 : value, 2);
  const reading = sensor.formulas ? ` at ${written} × its threshold` : hasNumbers ? ` reads ${written}` : '';
  const headingY = place.y + 0.55 * HEADING * em;
  pen.text(`${name}${reading}: ${fires ? 'fires' : 'quiet'}`, [place.x, headingY], {
    colour: pen.legible(colour),
    fit: (free === undefined ? 0.7 : 1) * place.width,
  });
  const [x, y] = [placeIn(area, free ?? 7), area.y + area.height / 2];
  const words = hasNumbers ? `threshold ${formatNumber(threshold)}` : 'threshold';
  pen.text(words, [x, free === undefined ? headingY : y - 0.55 * em], {
    size: 0.8,
    weight: '500',
    align: 'center',
    halo: palette.plot,
    fit: (1.95 * area.width) / ROW_LENGTH,
  });
  pen.mark('threshold', [x, y]);
}

export function drawSensors(pen: Pen, area: Rect, specimen: Specimen, quantity: Quantity): void {
  const gauges = gaugesOf(specimen, quantity);
  const height = area.height / gauges.length;
  for (const [row, gauge] of gauges.entries())
    drawGauge(pen, { ...area, y: area.y + row * height, height }, gauge, specimen.line.focus);
  pen.mark('reading', [placeIn(area, specimen.line.focus), area.y + area.height - 0.2 * pen.em]);
  if (gauges.length > 0) return;
  pen.box(area, pen.palette.plot);
  const [wave] = sensedWaves(specimen, quantity);
  pen.text(`No sensor: ${withoutSensor(specimen, wave)}`, [area.x + area.width / 2, area.y + area.height / 2], {
    colour: pen.palette.faint,
    align: 'center',
    fit: area.width,
  });
}

/** Carries the sensors down into the bars: the cells that the nearest one read, and the faces at which any fired. */
export function drawSensed(pen: Pen, { specimen, quantity, area }: Plot, isNamed: boolean): void {
  const { focus } = specimen.line;
  const gauges = gaugesOf(specimen, quantity);
  const telling = gauges.findLast(({ readings }) => readings[focus]?.fires) ?? gauges.at(-1);
  if (!telling) return;
  const colour = telling.readings[focus]?.fires ? pen.accent(telling.sensor.flags) : pen.palette.faint;
  const read = cellsRead(area, telling, focus);
  pen.box(read, faded(colour, 0.1));
  if (!isNamed) return;
  const y = area.y + 0.8 * pen.em;
  const style = { size: 0.85, weight: '500', align: 'center', colour: pen.legible(colour) } as const;
  const middle = read.x + read.width / 2;
  const half =
    pen.text('cells that it read', [middle, y], { ...style, halo: pen.palette.plot, fit: 0.7 * read.width }) / 2;
  for (const sign of [-1, 1])
    pen.arrow([middle + sign * (half + 0.4 * pen.em), y], [middle + (sign * read.width) / 2, y], colour, 0.08);
}
