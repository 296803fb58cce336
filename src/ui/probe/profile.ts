import { FLAGS, SOLID } from '../../numerics/flags';
import { trueProfile } from '../../render/exact-profile';
import { FLAG_WORDS } from '../../render/labels';
import { FLAG_COLOURS } from '../../render/palette';
import { transect } from '../../render/sampling';
import { planesOf, type SlicedFrame, windowOf } from '../../render/scene';
import { curveName, notingFailure, panelName } from '../../setup/advice/panel-titles';
import type { View } from '../../setup/link/view';
import type { Experiment } from '../../setup/model/experiment';
import { valueLabel } from '../../setup/model/fields';
import { finestPanel } from '../../setup/model/panel-grids';
import { AXIS_NAMES } from '../../solver/grid';
import type { ChartSpec, Curve } from '../charts/chart-spec';

/** In ems. The larger dots lie beneath, so a cell with several flags shows them all. */
const DOT_SIZES = { safeguard: 0.8, shock: 0.62, contact: 0.42, criterion: 0.3 } as const;

/** Every panel's field along the probe line, or in 1D along all that is in view. */
export function profileChart(
  experiment: Experiment,
  view: View,
  { slices, frame, reference }: SlicedFrame,
): ChartSpec | undefined {
  const [planes, finest] = [planesOf(experiment, view), finestPanel(experiment)];
  const { grid, axes } = planes[finest];
  const [[from, to]] = windowOf(view);
  const line = grid.cells.length === 1 ? [from, 0, to, 0] : view.line;
  if (!line) return undefined;
  const { direction, coordinates: x } = transect(grid, line);
  const transects = planes.map((plane) => transect(plane.grid, line, direction));

  const profiles = slices.map(
    ({ field, flags }, panel): Curve => ({
      // The label heads a column of the saved table, which users' scripts read.
      label: panelName(panel, frame.panels[panel].numerics),
      shortLabel: notingFailure(curveName(experiment, panel, frame.panels[panel].numerics), frame.panels[panel]),
      style: { panel },
      x: transects[panel].coordinates,
      y: transects[panel].cells.map((cell) => (flags[cell] & SOLID ? null : field[cell])),
      hasGaps: true,
    }),
  );
  const marks = (Object.keys(DOT_SIZES) as (keyof typeof DOT_SIZES)[]).flatMap((flag) =>
    profiles.flatMap((profile, panel): Curve[] => {
      const y = transects[panel].cells.map((cell, k) =>
        slices[panel].flags[cell] & FLAGS[flag] ? profile.y[k] : null,
      );
      if (y.every((value) => value === null)) return [];
      const label = `${profile.label}: ${FLAG_WORDS[flag].label.toLowerCase()}`;
      return [{ label, style: { dots: FLAG_COLOURS[flag], size: DOT_SIZES[flag] }, x: profile.x, y }];
    }),
  );
  const truth =
    grid.cells.length === 1 ? trueProfile(experiment.problem, view.field, frame.clock, reference) : undefined;
  const label = valueLabel(view.field);
  return {
    id: 'profile',
    title: `${label} along the line`,
    xLabel: AXIS_NAMES[axes[direction]],
    yLabel: label,
    quantities: { x: AXIS_NAMES[axes[direction]], y: view.field },
    xRange: [x[0], Math.max(x[x.length - 1], x[0] + 1e-9)],
    curves: [
      ...(truth ? [{ label: truth.label, style: 'exact', x, y: x.map(truth.at) } as const] : []),
      ...profiles,
      ...(view.sensor === 'none' ? [] : marks),
    ],
  };
}
