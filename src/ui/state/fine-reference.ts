/** Solves a 1D case on a fine grid, for the moment on show. While the run plays or a step asks about it, it works ahead on the end. */

import { sleep } from '../../playback/machine';
import { isMoving } from '../../playground/state';
import type { FineProfile } from '../../render/exact-profile';
import { withMeasurers } from '../../score/web-measurers';
import type { Experiment } from '../../setup/model/experiment';
import { fineGridExperiment, rougherExperiment } from '../../setup/model/fine-grid';
import { playground } from './page';

/** Dragging the timeline passes many moments that nobody stays at. */
const SETTLING_MILLISECONDS = 250;

type Listener = (reference?: FineProfile) => void;

function wantedNow(): Experiment | undefined {
  const { experiment, run, lesson } = playground.getState();
  const { problem } = experiment;
  if (!run.shown) return undefined;
  const isBoundForEnd = isMoving(run) || (lesson?.phase === 'asks' && run.shown.clock === 0);
  return fineGridExperiment(problem, isBoundForEnd ? problem.tEnd : run.shown.clock);
}

/** Solves, and then gives each field that the view asks for, until the signal aborts. */
async function supply(experiment: Experiment, signal: AbortSignal, listener: Listener): Promise<void> {
  await sleep(SETTLING_MILLISECONDS);
  const [fields, rougher] = await withMeasurers(signal, (spawn) =>
    Promise.all([experiment, rougherExperiment(experiment)].map((one) => spawn().fineFields(one))),
  );
  if (!fields || !rougher || signal.aborted) return;
  const give = (): void => {
    const { field } = playground.getState().view;
    listener({ field, values: fields[field], rougher: rougher[field], time: experiment.problem.tEnd });
  };
  signal.addEventListener(
    'abort',
    playground.subscribe((now, before) => now.view.field !== before.view.field && give()),
  );
  give();
}

export function followFineReference(listener: Listener): () => void {
  let [key, job] = ['', new AbortController()];
  const follow = (): void => {
    const experiment = wantedNow();
    const wantedKey = JSON.stringify(experiment) ?? '';
    if (wantedKey === key) return;
    job.abort();
    listener(undefined);
    [key, job] = [wantedKey, new AbortController()];
    // The panels are whole without a reference, so one that breaks off is simply not drawn.
    if (experiment) supply(experiment, job.signal, listener).catch(() => undefined);
  };
  follow();
  const stop = playground.subscribe(follow);
  return () => {
    stop();
    job.abort();
    listener(undefined);
  };
}
