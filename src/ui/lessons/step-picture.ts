import { sliceRequest } from '../../fields/slice-request';
import { mayNotFit } from '../../playback/memory-budget';
import { Run, type RunStatus } from '../../playback/run';
import type { Frame } from '../../playback/timeline';
import { Figure } from '../../render/figure';
import { takesLong } from '../../setup/experiment';
import type { Setup } from '../../setup/read-link';

const PICTURE_WIDTH = 1300;

/** Solves a setup unseen up to its `startAt`, and returns the address of its picture. A heavy run gets none. */
export async function pictureOf(setup: Setup, signal: AbortSignal): Promise<string | undefined> {
  const { experiment, view } = setup;
  if (takesLong(experiment) || mayNotFit(experiment)) return undefined;
  let run: Run | undefined;
  const figure = new Figure(setup, 'light', PICTURE_WIDTH, '');
  try {
    const { shown, samples } = await new Promise<RunStatus>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      run = new Run(experiment, {
        startAt: view.startAt,
        paused: true,
        onChange: (status) =>
          status.error ? reject(status.error) : status.shown && !status.playing && resolve(status),
      });
    });
    const frame = shown as Frame;
    figure.paint({ frame, samples, slices: await (run as Run).slices(frame, sliceRequest(experiment.problem, view)) });
    return figure.canvas.toDataURL('image/webp', 0.9);
  } finally {
    run?.dispose();
    figure.dispose();
  }
}
