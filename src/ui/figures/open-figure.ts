import { mean } from 'd3-array';
import { figureView, figureWithin } from '../../lessons/figure-setup';
import { withMeasurers } from '../../score/web-measurers';
import type { FigureId } from '../../setup/examples/paper-figures';
import { estimatedWork } from '../../setup/model/experiment';
import { playground } from '../state/page';

/** Of half a minute. The trial draws nothing, and drawing may take a third of the time. */
const SOLVING_SECONDS = 20;
/** In cell-steps. A much smaller trial would be over before it could be timed. */
const TRIAL_WORK = 4e7;

/**
 * Cell-steps per second, as `estimatedWork` counts them, from the start of the figure's own run on a small grid. So the
 * cost of its schemes, and any bias of that estimate for its case, are part of the answer. The panels share the cores.
 */
async function measureSpeed(id: FigureId, signal: AbortSignal): Promise<number> {
  const trial = figureWithin(id, TRIAL_WORK);
  const seconds = await withMeasurers(signal, (spawn) =>
    Promise.all(trial.panels.map((method) => spawn().secondsToSolve(trial.problem, method))),
  );
  return estimatedWork(trial) / (mean(seconds) as number);
}

/** Opens a figure on a grid that this device finishes in about half a minute. The room's settings stay. */
export async function openFigure(id: FigureId, signal: AbortSignal): Promise<void> {
  playground.pause();
  const speed = await measureSpeed(id, signal);
  const experiment = figureWithin(id, speed * SOLVING_SECONDS);
  playground.openFigure({ experiment, view: figureView(id, experiment.problem.nx) });
}
