import type UPlot from 'uplot';
import { drawCurveLabels, type LabelMemory } from '../../render/curve-labels/draw-labels';
import type { Palette } from '../../render/palette';
import type { Curve } from './chart-spec';
import { strokeOf } from './curve-style';

/** A longer label would not find room between the curves. */
const LONGEST_LABEL = 22;

/** What is written beside a curve. Scattered dots have no one place, and stay in the legend. */
export function directLabel({ label, shortLabel = label, style }: Curve): string | undefined {
  const isDots = typeof style === 'object' && 'dots' in style;
  return isDots || shortLabel.length > LONGEST_LABEL ? undefined : shortLabel;
}

/** A uPlot hook that names the curves where they run. It works in the canvas's own pixels. */
export function labelCurves(curves: readonly Curve[], palette: Palette, em: number): (plot: UPlot) => void {
  const memory: LabelMemory = [];
  const labels = curves.flatMap((curve, subject) => {
    const text = directLabel(curve);
    return text
      ? [{ text, subject, colour: curve.style === 'exact' ? palette.faint : strokeOf(curve, palette).colour }]
      : [];
  });
  return (plot) => {
    const [xs, ...columns] = plot.data;
    // Dots lie on another curve, which already takes their room.
    const points = columns.map((column, index) =>
      strokeOf(curves[index], palette).dotSize
        ? []
        : Array.from(xs).flatMap((x, row) => {
            const y = column[row];
            return y === null || y === undefined ? [] : [[plot.valToPos(x, 'x', true), plot.valToPos(y, 'y', true)]];
          }),
    );
    const { left: x, top: y, width, height } = plot.bbox;
    plot.ctx.save();
    drawCurveLabels(
      plot.ctx,
      { x, y, width, height },
      { em: em * devicePixelRatio, halo: palette.plot },
      points,
      labels,
      memory,
    );
    plot.ctx.restore();
  };
}
