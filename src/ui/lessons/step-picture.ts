import { sliceRequest } from '../../fields/slice-request';
import { mayNotFit } from '../../playback/memory-budget';
import { runAside } from '../../playback/run-aside';
import { Figure } from '../../render/figure';
import { takesLong } from '../../setup/experiment';
import type { Setup } from '../../setup/read-link';

const PICTURE_WIDTH = 1300;

/** Solves a setup unseen up to its `startAt`, and returns the address of its picture. A heavy run gets none. */
export async function pictureOf(setup: Setup, signal: AbortSignal): Promise<string | undefined> {
  const { experiment, view } = setup;
  if (takesLong(experiment) || mayNotFit(experiment)) return undefined;
  const done = new AbortController();
  const figure = new Figure(setup, 'light', PICTURE_WIDTH, '');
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
