import { dimensionOf } from '../cases/problem';
import { entriesOf } from '../setup/link/query';
import { readLink, type Setup } from '../setup/link/read-link';
import { type View, viewKeyNamed } from '../setup/link/view';
import { isSameExperiment } from '../setup/link/write-link';
import { barsOf, isRow, showsCloseUp } from '../setup/model/close-up';
import type { Experiment } from '../setup/model/experiment';
import { asks, type Lesson, type Pointer, type Step } from './lesson';

/** A step, with its place in a series of lessons that are given one after the other. */
export interface Stop {
  readonly lesson: Lesson;
  readonly step: Step;
  readonly previous?: Step;
  readonly next?: Step;
}

/** A run that answers a question plays in four seconds, unless its link sets a speed. */
const ANSWER_SPEED = 2;

export function findStop(lessons: readonly Lesson[], name: string): Stop | undefined {
  const all = lessons.flatMap((lesson) => lesson.steps.map((step) => ({ lesson, step })));
  const at = all.findIndex(({ step }) => step.name === name);
  return all[at] && { ...all[at], previous: all[at - 1]?.step, next: all[at + 1]?.step };
}

/** What a step's answer changes in the view. */
export function evidenceOf({ show }: Step): Partial<View> {
  const { view } = readLink(show);
  return Object.fromEntries(
    entriesOf(show)
      .flatMap(({ key }) => viewKeyNamed(key) ?? [])
      .map((name) => [name, view[name]]),
  );
}

/** The lesson's band compares the page with its step at every pan and zoom, so each link is read once. */
const readings = new WeakMap<Step, Setup>();

/** A step as it opens, or as it stands once it has been played and answered. Without a simulation, it is the default setup. */
export function setupOf(step: Step, isFinished: boolean): Setup {
  if (!readings.has(step)) readings.set(step, readLink(step.link ?? ''));
  const { experiment, view } = readings.get(step) as Setup;
  const waiting = asks(step) ? { paused: true, speed: view.speed === 1 ? ANSWER_SPEED : view.speed } : {};
  const hasRun = isFinished && (asks(step) || !(view.paused || isRow(experiment)));
  const played = hasRun ? { ...evidenceOf(step), startAt: experiment.problem.tEnd } : {};
  const always = asks(step) ? {} : evidenceOf(step);
  const dock = view.dock ?? (step.homework && 'homework');
  return { experiment, view: { ...view, dock, ...waiting, ...always, ...played, lesson: step.name } };
}

/** An experiment with a step's names for its panels. They tell one panel from the others, so all go if any panel or the case changes. */
export function withPanelTitles(experiment: Experiment, step: Step | undefined): Experiment {
  if (!step?.panelTitles) return experiment;
  const own = setupOf(step, false).experiment;
  const { problem, panels } = experiment;
  if (problem.case !== own.problem.case || !isSameExperiment(own, { ...own, panels })) return experiment;
  return { problem, panels: panels.map((method, panel) => ({ ...method, title: step.panelTitles?.[panel] })) };
}

/** The pointers whose subjects are still on show: the step's own side panel, its close-up or its flow, and on a curve its own field. */
export function pointersOn(step: Step, shown: View): Pointer[] {
  const own = setupOf(step, true);
  const now = { ...own, view: shown };
  const isCloseUp = showsCloseUp(own);
  const hasPlaces = isCloseUp
    ? barsOf(now) === barsOf(own)
    : shown.field === own.view.field || dimensionOf(own.experiment.problem) > 1;
  return step.pointers.filter(({ place }) =>
    place ? showsCloseUp(now) === isCloseUp && (place.feature ? isCloseUp : hasPlaces) : shown.dock === own.view.dock,
  );
}
