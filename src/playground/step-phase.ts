/** Where a lesson's step stands, and what follows from that. */
import { shallow } from 'zustand/vanilla/shallow';
import { asks, type Pointer, type Step } from '../lessons/lesson';
import { pointersOn, setupOf } from '../lessons/stops';
import type { Setup } from '../setup/link/read-link';
import { type View, withoutRoom } from '../setup/link/view';
import { isSameExperiment, writeLink } from '../setup/link/write-link';
import { studentsScheme } from '../setup/model/students-scheme';
import { hasSimulation, isMoving, type LessonState, type PlaygroundState, type StepPhase } from './state';

/** As the link's `reached` key says it. */
export const REACHED: Record<StepPhase, View['reached']> = {
  asks: 'question',
  runs: 'run',
  reveals: 'answer',
  answers: 'answer',
};

export function phaseOfLink({ experiment, view }: Setup, startsPaused: boolean): StepPhase {
  if (view.reached === 'answer') return 'answers';
  return view.reached === 'question' && startsPaused && view.startAt < experiment.problem.tEnd ? 'asks' : 'runs';
}

/** When the run goes back to its start. An answer that has been seen stays. */
export function phaseOnStart(phase: StepPhase, paused: boolean): StepPhase {
  if (phase === 'answers') return phase;
  return paused ? 'asks' : 'runs';
}

export function detourOf(
  step: Step,
  phase: StepPhase,
  { experiment, view, run }: PlaygroundState,
): LessonState['detour'] {
  if (step.link === undefined) return hasSimulation(run) ? 'experiment' : undefined;
  const own = setupOf(step, phase === 'answers');
  if (!isSameExperiment(own.experiment, experiment)) return 'experiment';
  // Neither the room's settings nor the way of playing change what is shown.
  const [shown, intended] = [view, own.view].map((either) =>
    writeLink(experiment, { ...withoutRoom(either), speed: 1 }),
  );
  return shown === intended ? undefined : 'view';
}

/** Whether the step has a question, and the experiment on show is the one that it is about. */
export const isAsking = ({ stop, detour }: LessonState): boolean =>
  stop !== undefined && asks(stop.step) && detour !== 'experiment';

/** In a row of cells, the fastest wave crosses one in a unit of time. In less than this, nothing is seen to move. */
const LEAST_SEEN_TIME = 0.01;

function hasRunToWatch(step: Step): boolean {
  if (step.link === undefined) return false;
  const { problem } = setupOf(step, false).experiment;
  return problem.case !== 'cells' || problem.tEnd >= LEAST_SEEN_TIME;
}

/** What the clicker's forward key does next. */
export function nextMove(lesson: LessonState): 'run' | 'answer' | 'next' {
  if (!isAsking(lesson) || lesson.phase === 'answers') return 'next';
  return lesson.phase === 'asks' && lesson.stop && hasRunToWatch(lesson.stop.step) ? 'run' : 'answer';
}

/** An answer's pointers show on the last frame. Those of a step without a question show whenever the flow holds still. */
export function pointersOf({ experiment, lesson, run, view }: PlaygroundState): Pointer[] {
  if (lesson?.worst && isSameExperiment(lesson.worst.experiment, experiment))
    return run.phase === 'ended' ? [lesson.worst.pointer] : [];
  if (!lesson?.stop || lesson.detour === 'experiment') return [];
  const points = isAsking(lesson) ? lesson.phase === 'answers' && run.phase === 'ended' : !isMoving(run);
  return points ? pointersOn(lesson.stop.step, view) : [];
}

/** The work that was handed in, for as long as its scheme is the one on show. */
export function handInOnShow({ experiment, lesson }: PlaygroundState): LessonState['handIn'] {
  const handIn = lesson?.handIn;
  return handIn && shallow(handIn.numerics, studentsScheme(experiment)) ? handIn : undefined;
}
