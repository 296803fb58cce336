import { create } from 'zustand';
import { mayNotFit } from '../../playback/memory-budget';
import { ParkedRuns } from '../../playback/parked-runs';
import { isOver, Run, type RunStatus } from '../../playback/run';
import type { View } from '../../setup/link/view';
import { writeLink } from '../../setup/link/write-link';
import { takesLong } from '../../setup/model/experiment';
import { differInThresholdsAlone } from '../../setup/model/tuning';
import { restart, type SetupState, useSetup } from './setup-store';

export interface RunState extends RunStatus {
  readonly run?: Run;
}

const NO_RUN: RunState = { kept: [], samples: [], playing: false };

export const useRun = create<RunState>(() => NO_RUN);

const needsApproval = ({ experiment, approved }: SetupState): boolean =>
  experiment !== approved && (takesLong(experiment) || mayNotFit(experiment));
export const useNeedsApproval = (): boolean => useSetup(needsApproval);

const parked = new ParkedRuns();

function newRun({ experiment, view, startsPaused, complaints }: SetupState): Run {
  const startAt = complaints.length > 0 ? 0 : view.startAt;
  return new Run(experiment, {
    startAt,
    paused: startsPaused,
    // A parked run is not the one on show.
    onChange: (status, run) => run === useRun.getState().run && useRun.setState(status),
  });
}

/** A lesson's finished run is kept, to go back to. Ending any other ends its workers, and with them all its memory. */
function endRun(isInLesson: boolean): void {
  const { run, kept, error } = useRun.getState();
  useRun.setState(NO_RUN, true);
  if (isInLesson && run && !error && kept.slice(-1).some(isOver)) parked.park(run);
  else run?.dispose();
}

function startRun(setup: SetupState): void {
  const { experiment, view, startsPaused, complaints } = setup;
  const { run: old, shown, error } = useRun.getState();
  const isTuned =
    old && writeLink(old.experiment) !== writeLink(experiment) && differInThresholdsAlone(old.experiment, experiment);
  if (isTuned && shown && !error && view.startAt === 0 && complaints.length === 0) {
    old.startOver(experiment, startsPaused);
    return;
  }
  endRun(view.lesson !== undefined);
  const earlier = parked.take(experiment);
  const isReturn = earlier && view.startAt >= experiment.problem.tEnd;
  if (!isReturn) earlier?.dispose();
  const run = isReturn ? Object.assign(earlier, { experiment }) : newRun(setup);
  useRun.setState({ run });
  if (isReturn) run.skipToEnd();
}

/** From now on, each new `start` replaces the run. */
export function runEachSetup(): void {
  let running: number | undefined;
  const follow = (): void => {
    const setup = useSetup.getState();
    const start = needsApproval(setup) || setup.awaitsStep ? undefined : setup.start;
    if (start === undefined) endRun(false);
    else if (start !== running) startRun(setup);
    running = start;
    if (!setup.view.lesson) parked.clear();
    const { run } = useRun.getState();
    if (run) run.pace.speed = setup.view.speed;
  };
  follow();
  // One edit may change the setup several times, and only its outcome should run.
  useSetup.subscribe(() => queueMicrotask(follow));
}

export function togglePlay(): void {
  const { run, playing } = useRun.getState();
  if (playing) run?.pause();
  else run?.play();
}

export const step = (direction: 1 | -1): void => useRun.getState().run?.step(direction);

function isPausedPartWay(): boolean {
  const { playing, shown, error } = useRun.getState();
  return !playing && !error && shown !== undefined && !isOver(shown);
}

/** A frame's time as a link gives it. Six digits are enough to pick the frame's own step. */
export const linkedTime = (frame = useRun.getState().shown): number => Number((frame?.clock ?? 0).toPrecision(6));

/** Whoever has stopped part way, and then makes a link, means that moment. */
export function pausedMoment(): Pick<View, 'paused' | 'startAt'> | undefined {
  const startAt = linkedTime();
  return startAt > 0 && isPausedPartWay() ? { paused: true, startAt } : undefined;
}

/** A run that was paused part way starts again paused. */
export const restartRun = (): void => restart(isPausedPartWay() || undefined);
