/** The order of a lecture: question, run, answer, next step. Two keys drive it. */
import { create } from 'zustand';
import { asks, BadLesson, type Step } from '../../lessons/lesson';
import { setupOf } from '../../lessons/stops';
import { isOver } from '../../playback/run';
import type { Setup } from '../../setup/link/read-link';
import { DEFAULT_VIEW, type View } from '../../setup/link/view';
import { writeLink } from '../../setup/link/write-link';
import { type RunState, useRun } from '../state/run-store';
import { openLink, useSetup } from '../state/setup-store';
import { currentStop } from './lessons-in-use';

/** What the audience has done on a step. */
interface Progress {
  readonly step?: Step;
  readonly guess?: number;
  /** The answer then shows as soon as the run has ended. */
  readonly wantsAnswer: boolean;
  /** The answer has been seen, with its evidence. */
  readonly isAnswered: boolean;
}

const FRESH: Progress = { wantsAnswer: false, isAnswered: false };
export const useProgress = create<Progress>(() => FRESH);
export const progressOn = (step: Step, progress = useProgress.getState()): Progress =>
  progress.step === step ? progress : FRESH;
export const record = (step: Step, changes: Partial<Progress>): void =>
  useProgress.setState({ ...progressOn(step), step, ...changes }, true);

/** These belong to the room, and stay as they are from step to step. */
const roomOf = ({ theme, present, hide }: View): Partial<View> => ({ theme, present, hide });

export function openStep(step: Step, isFinished = false): void {
  const { packedLesson, view: before } = useSetup.getState();
  const { experiment, view } = setupOf(step, isFinished);
  const { guess } = isFinished ? progressOn(step) : FRESH;
  useProgress.setState({ step, guess, wantsAnswer: isFinished, isAnswered: isFinished }, true);
  openLink(writeLink(experiment, { ...view, ...roomOf(before) }));
  useSetup.setState({ packedLesson });
}

export const isOwnRun = (step: Step, { experiment }: Setup): boolean =>
  writeLink(setupOf(step, false).experiment) === writeLink(experiment);

/** Whether a “what if” has changed the step's experiment, or what is shown of it. */
export function hasStrayed(step: Step, now: Setup): boolean {
  const { paused, startAt, speed, lesson } = DEFAULT_VIEW;
  const written = ({ experiment, view }: Setup): string =>
    writeLink(experiment, { ...view, ...roomOf(DEFAULT_VIEW), paused, startAt, speed, lesson });
  return written(now) !== written(setupOf(step, progressOn(step).isAnswered));
}

export type Phase = 'question' | 'running' | 'ended';

export function phaseOf({ run, kept, playing }: RunState, { experiment, view }: Setup): Phase {
  // For a moment after a turn of the page, the run is still the last step's.
  if (run?.experiment.problem !== experiment.problem) return 'question';
  if (kept.slice(-1).some(isOver)) return 'ended';
  const isOnItsWayToQuestion =
    view.paused && (kept.at(-1)?.clock ?? 0) <= view.startAt && view.startAt < experiment.problem.tEnd;
  return (playing && view.startAt === 0) || (kept.length > 1 && !isOnItsWayToQuestion) ? 'running' : 'question';
}

export function guessAt(step: Step, guess: number): void {
  record(step, { guess, wantsAnswer: true });
  if (phaseOf(useRun.getState(), useSetup.getState()) !== 'ended') useRun.getState().run?.play();
}

export const returnTo = (step: Step): void => openStep(step, progressOn(step).isAnswered);

/** What the forward key does next. */
export function nextMove(step: Step, setup: Setup, phase: Phase, { isAnswered }: Progress): 'run' | 'answer' | 'next' {
  if (!asks(step) || isAnswered || !isOwnRun(step, setup)) return 'next';
  return phase === 'question' ? 'run' : 'answer';
}

export function turnPage(direction: 1 | -1): void {
  const setup = useSetup.getState();
  const stop = currentStop(setup);
  if (stop instanceof BadLesson) return;
  const { step, previous, next } = stop;
  if (direction < 0) {
    if (hasStrayed(step, setup)) returnTo(step);
    else if (previous) openStep(previous, true);
    return;
  }
  const { run } = useRun.getState();
  const move = nextMove(step, setup, phaseOf(useRun.getState(), setup), progressOn(step));
  if (move === 'run') run?.play();
  else if (move === 'answer') {
    record(step, { wantsAnswer: true });
    run?.skipToEnd();
  } else if (next) openStep(next);
}
