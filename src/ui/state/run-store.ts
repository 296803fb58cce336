import { create } from 'zustand';
import { mayNotFit } from '../../playback/memory-budget';
import { isOver, Run, type RunStatus } from '../../playback/run';
import { takesLong } from '../../setup/experiment';
import { restart, type SetupState, useSetup } from './setup-store';

export interface RunState extends RunStatus {
  readonly run?: Run;
}

const NO_RUN: RunState = { kept: [], samples: [], playing: false };

export const useRun = create<RunState>(() => NO_RUN);

const needsApproval = ({ experiment, approved }: SetupState): boolean =>
  experiment !== approved && (takesLong(experiment) || mayNotFit(experiment));
export const useNeedsApproval = (): boolean => useSetup(needsApproval);

/** Starts a run, and returns what ends it. Ending it ends its workers, and with them all its memory. */
function startRun(): () => void {
  const { experiment, view, startsPaused, complaints } = useSetup.getState();
  const startAt = complaints.length > 0 ? 0 : view.startAt;
  const run = new Run(experiment, { startAt, paused: startsPaused, onChange: useRun.setState });
  const setPace = (): void => {
    run.pace.speed = useSetup.getState().view.speed;
  };
  const stopPacing = useSetup.subscribe(setPace);
  setPace();
  useRun.setState({ run });
  return () => {
    stopPacing();
    run.dispose();
    useRun.setState(NO_RUN, true);
  };
}

/** From now on, each new `start` replaces the run. */
export function runEachSetup(): void {
  let running: { start: number; end(): void } | undefined;
  const follow = (): void => {
    const setup = useSetup.getState();
    const start = needsApproval(setup) ? undefined : setup.start;
    if (start === running?.start) return;
    running?.end();
    running = start === undefined ? undefined : { start, end: startRun() };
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

export function isPausedPartWay(): boolean {
  const { playing, shown, error } = useRun.getState();
  return !playing && !error && shown !== undefined && !isOver(shown);
}

/** A run that was paused part way starts again paused. */
export const restartRun = (): void => restart(isPausedPartWay() || undefined);
