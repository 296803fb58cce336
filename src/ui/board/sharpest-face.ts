import { planeOf } from '../../fields/plane';
import { cutOf } from '../../fields/slice-request';
import { sharpestFace } from '../../render/sampling';
import { windowOf } from '../../render/scene';
import { finestPanel, finestProblem } from '../../setup/model/panel-grids';
import { playground } from '../state/page';
import { currentFrame } from '../state/sliced-frames';

/** Picks the largest jump in view, in the last of the finest panels. */
export function inspectSharpestFace(): void {
  const { view, experiment } = playground.getState();
  const slice = currentFrame()?.slices[finestPanel(experiment)];
  if (!slice) return;
  const plane = planeOf(finestProblem(experiment), cutOf(view));
  playground.inspectFace(sharpestFace(plane, slice.field, windowOf(view)) ?? [plane.axes[0], ...plane.cellAt(0, 0)]);
}
