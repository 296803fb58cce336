import { useEffect } from 'react';
import { create } from 'zustand';
import { Run, type RunStatus } from '../../pool/run';
import { isHeavy } from '../../setup/experiment';
import { restart, useSetup } from './setup-store';

interface RunState extends RunStatus {
  readonly run?: Run;
}

const NO_RUN: RunState = { kept: [], samples: [], playing: false };

export const useRun = create<RunState>(() => NO_RUN);

export const useNeedsApproval = (): boolean =>
  useSetup(({ experiment, approved }) => experiment !== approved && isHeavy(experiment));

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

/** Each new `start` replaces the run. This must not read the run, or each would keep the one before it alive. */
export function useRunLifetime(): void {
  const start = useSetup((state) => state.start);
  const needsApproval = useNeedsApproval();
  useEffect(() => (needsApproval ? undefined : startRun()), [start, needsApproval]);
}

export function togglePlay(): void {
  const { run, playing } = useRun.getState();
  if (playing) run?.pause();
  else run?.play();
}

export const step = (direction: 1 | -1): void => useRun.getState().run?.step(direction);

/** A run that was paused part way starts again paused. */
export function restartRun(): void {
  const { playing, shown, error } = useRun.getState();
  const wasPaused = !playing && !error && shown?.panels.some(({ finished }) => !finished);
  restart(wasPaused || undefined);
}
