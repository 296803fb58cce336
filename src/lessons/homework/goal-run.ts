/** The run behind a goal, framed on the place where it is worst. */
import { wholeGrid } from '../../cases/problem';
import type { Measurement } from '../../score/measures';
import { trialExperiment } from '../../score/scorecard';
import { TRIALS, type TrialId } from '../../score/trials';
import { readLink, type Setup } from '../../setup/link/read-link';
import type { Numerics } from '../../setup/model/numerics';
import type { Pointer } from '../lesson';

/** Enough to see a jump's shape, cell by cell. */
const CELLS_IN_VIEW = 40;

/** The student's scheme is the last. A measure of the whole run has no place, nor has a run that failed. */
export function goalRun(
  trial: TrialId,
  schemes: readonly Numerics[],
  measurement?: Measurement,
): { setup: Setup; pointer?: Pointer } {
  const experiment = trialExperiment(trial, schemes);
  const { view } = readLink(TRIALS[trial].view ?? '');
  const place = measurement?.places?.[TRIALS[trial].measure];
  if (!place) return { setup: { experiment, view } };
  const { cells, origin, size } = wholeGrid(experiment.problem);
  const zoom = Math.max(1, cells[0] / CELLS_IN_VIEW);
  const centre = [place.x, place.y].map((at, axis) =>
    axis < cells.length ? Number(((at - origin[axis]) / size[axis]).toFixed(4)) : 0.5,
  );
  return {
    setup: { experiment, view: zoom > 1 ? { ...view, zoom, centre } : view },
    pointer: { label: 'worst here', place: { panel: schemes.length - 1, ...place } },
  };
}
