import { sliceRequest } from '../../fields/slice-request';
import type { Step } from '../../lessons/lesson';
import { setupOf } from '../../lessons/stops';
import { mayNotFit } from '../../playback/memory-budget';
import { runAside } from '../../playback/run-aside';
import { Figure } from '../../render/figure';
import { takesLong } from '../../setup/model/experiment';

const PICTURE_WIDTH = 1300;

/** Solves a step unseen, up to its question or to its end, and returns the address of its picture. A heavy run gets none. */
export async function pictureOf(step: Step, isFinished: boolean, signal: AbortSignal): Promise<string | undefined> {
  const setup = setupOf(step, isFinished);
  const { experiment, view } = setup;
  if (takesLong(experiment) || mayNotFit(experiment)) return undefined;
  const done = new AbortController();
  const figure = new Figure(setup, 'light', PICTURE_WIDTH, '', isFinished ? step.pointers : []);
  try {
    const { run, end, samples } = await runAside(experiment, AbortSignal.any([signal, done.signal]), {
      until: view.startAt,
    });
    figure.paint({ frame: end, samples, slices: await run.slices(end, sliceRequest(experiment.problem, view)) });
    return figure.canvas.toDataURL('image/webp', 0.9);
  } finally {
    done.abort();
    figure.dispose();
  }
}
