import { sliceRequest } from '../../fields/slice-request';
import type { Step } from '../../lessons/lesson';
import { setupOf } from '../../lessons/stops';
import { mayNotFit } from '../../playback/memory-budget';
import { Figure } from '../../render/figure';
import { withMeasurers } from '../../score/web-measurers';
import { takesLong } from '../../setup/model/experiment';

const PICTURE_WIDTH = 1300;

/** Solves a step unseen, up to its question or to its end, and returns the address of its picture. A heavy run gets none. */
export async function pictureOf(step: Step, isFinished: boolean, signal: AbortSignal): Promise<string | undefined> {
  const setup = setupOf(step, isFinished);
  const { experiment, view } = setup;
  if (takesLong(experiment) || mayNotFit(experiment)) return undefined;
  const { problem, panels } = experiment;
  const [time, request] = [Math.min(view.startAt ?? Infinity, problem.tEnd), sliceRequest(problem, view)];
  const stills = await withMeasurers(signal, (spawn) =>
    Promise.all(panels.map((method) => spawn().stillOf(problem, method, time, request))),
  );
  const samples = stills[0].states.map((_, id, { length }) => ({
    id,
    clock: time * (id / (length - 1)),
    panels: stills.map(({ states }) => states[id]),
  }));
  const figure = new Figure(setup, 'light', PICTURE_WIDTH, '', isFinished ? step.pointers : []);
  try {
    figure.paint({ frame: samples[samples.length - 1], samples, slices: stills.map(({ slice }) => slice) });
    return figure.canvas.toDataURL('image/webp', 0.9);
  } finally {
    figure.dispose();
  }
}
