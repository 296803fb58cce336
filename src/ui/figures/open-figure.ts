import { figureView, figureWithin } from '../../lessons/figure-setup';
import { runAside } from '../../playback/run-aside';
import type { Frame } from '../../playback/timeline';
import type { FigureId } from '../../setup/examples/paper-figures';
import { estimatedWork } from '../../setup/model/experiment';
import { playground } from '../state/page';

/** Of half a minute. The trial draws nothing, and drawing may take a third of the time. */
const SOLVING_SECONDS = 20;
/** In cell-steps. A much smaller trial would time the messages between threads, and not the solver. */
const TRIAL_WORK = 4e7;
/** The trial is timed once the browser has optimised its code, and is then broken off. */
const TRIAL_MILLISECONDS = { warming: 400, timed: 900 };

/**
 * Cell-steps per second, as `estimatedWork` counts them, from the start of the figure's own run on a small grid. So the
 * cost of its schemes, and any bias of that estimate for its case, are part of the answer.
 */
async function measureSpeed(id: FigureId, signal: AbortSignal): Promise<number> {
  const trial = figureWithin(id, TRIAL_WORK);
  const enough = new AbortController();
  const marks: { at: number; clock: number }[] = [];
  const { warming, timed } = TRIAL_MILLISECONDS;
  const onFrame = ({ clock }: Frame): void => {
    if (clock > (marks.at(-1)?.clock ?? -1)) marks.push({ at: performance.now(), clock });
    if (marks.length > 3 && performance.now() - marks[0].at > warming + timed) enough.abort();
  };
  await runAside(trial, AbortSignal.any([signal, enough.signal]), { onFrame }).catch((error) => {
    if (!enough.signal.aborted) throw error;
  });
  enough.abort();
  const first = marks.slice(0, -2).findLast(({ at }) => at - marks[0].at <= warming) ?? marks[0];
  const last = marks[marks.length - 1];
  return (estimatedWork(trial) * (last.clock - first.clock)) / trial.problem.tEnd / ((last.at - first.at) / 1000);
}

/** Opens a figure on a grid that this device finishes in about half a minute. The room's settings stay. */
export async function openFigure(id: FigureId, signal: AbortSignal): Promise<void> {
  playground.pause();
  const speed = await measureSpeed(id, signal);
  const experiment = figureWithin(id, speed * SOLVING_SECONDS);
  playground.openFigure({ experiment, view: figureView(id, experiment.problem.nx) });
}
