import { sliceRequest } from '../../fields/slice-request';
import type { Pointer, Step } from '../../lessons/lesson';
import { setupOf, withPanelTitles } from '../../lessons/stops';
import { mayNotFit } from '../../playback/memory-budget';
import { isOver } from '../../playback/run';
import type { Still } from '../../playback/still';
import { CloseUpFigure } from '../../render/close-up/figure';
import { lineRequest } from '../../render/close-up/picture';
import { Figure } from '../../render/figure';
import { beforeStart } from '../../render/line/history-room';
import { hasConvergedAnswer } from '../../score/converged/problem';
import { withMeasurers } from '../../score/web-measurers';
import type { Setup } from '../../setup/link/read-link';
import { showsCloseUp } from '../../setup/model/close-up';
import { takesLong } from '../../setup/model/experiment';
import { FIELDS } from '../../setup/model/fields';
import { panelProblems } from '../../setup/model/panel-grids';
import type { ChartSpec } from '../charts/chart-spec';
import type { AnswerErrorsProps } from '../score/AnswerErrors';
import type { AnswerPictureProps } from '../score/AnswerPicture';
import { chartsOf } from './step-charts';

const PICTURE_WIDTH = 1300;

async function closeUpOf(setup: Setup, pointers: readonly Pointer[], signal: AbortSignal): Promise<string> {
  const { problem, panels } = setup.experiment;
  const [time, request] = [Math.min(setup.view.startAt, problem.tEnd), lineRequest(setup)];
  const figure = new CloseUpFigure(setup, 'light', PICTURE_WIDTH, '', pointers);
  figure.paint(
    await withMeasurers(signal, (spawn) =>
      Promise.all(panels.map((method) => spawn().stillLineOf(problem, method, time, request))),
    ),
  );
  return figure.canvas.toDataURL('image/webp', 0.9);
}

async function trueAnswerOf(
  { experiment, view }: Setup,
  stills: readonly Still[],
  signal: AbortSignal,
): Promise<StepPicture['trueAnswer']> {
  const { problem } = experiment;
  if (view.dock !== 'answer' || !hasConvergedAnswer(problem)) return undefined;
  const ends = stills.map(({ states }) => states[states.length - 1]);
  return withMeasurers(signal, async (spawn) => {
    const measurer = spawn();
    const picture = { problem, view, field: await measurer.convergedField(FIELDS[view.field].quantity) };
    if (!isOver({ panels: ends })) return { picture };
    const errors = await Promise.all(
      panelProblems(experiment).map((own, panel) =>
        ends[panel].failure ? undefined : measurer.convergedError(own, stills[panel].density),
      ),
    );
    return { picture, errors: { experiment, ends, errors } };
  });
}

export interface StepPicture {
  /** The address of a picture of the panels. */
  readonly flows: string;
  readonly charts: readonly ChartSpec[];
  readonly trueAnswer?: { readonly picture: AnswerPictureProps; readonly errors?: AnswerErrorsProps };
}

/** Solves a step unseen, up to its question or to its end, and pictures it. A heavy run gets none. */
export async function pictureOf(
  step: Step,
  isFinished: boolean,
  signal: AbortSignal,
): Promise<StepPicture | undefined> {
  const { experiment: untitled, view } = setupOf(step, isFinished);
  const experiment = withPanelTitles(untitled, step);
  const setup = { experiment, view };
  if (step.link === undefined || takesLong(experiment) || mayNotFit(experiment)) return undefined;
  const pointers = isFinished ? step.pointers : [];
  if (showsCloseUp(setup)) return { flows: await closeUpOf(setup, pointers, signal), charts: [] };
  const { problem, panels } = experiment;
  const [time, request] = [Math.min(view.startAt, problem.tEnd), sliceRequest(problem, view)];
  const stills = await withMeasurers(signal, (spawn) =>
    Promise.all(panels.map((method) => spawn().stillOf(problem, method, time, request))),
  );
  const trueAnswer = await trueAnswerOf(setup, stills, signal);
  const samples = stills[0].states.map((_, id, { length }) => ({
    id,
    clock: time * (id / (length - 1)),
    panels: stills.map(({ states }) => states[id]),
  }));
  const drawn = time > 0 ? setup : { experiment, view: beforeStart(view) };
  const figure = new Figure(drawn, 'light', PICTURE_WIDTH, '', pointers);
  try {
    const sliced = { frame: samples[samples.length - 1], samples, slices: stills.map(({ slice }) => slice) };
    figure.paint(sliced);
    return { flows: figure.canvas.toDataURL('image/webp', 0.9), charts: chartsOf(setup, sliced), trueAnswer };
  } finally {
    figure.dispose();
  }
}
