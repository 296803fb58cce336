/** Fetches pictures of the shown frame, and keeps them outside React. */
import { useEffect, useState } from 'react';
import { createStore } from 'zustand';
import { dimensionOf } from '../../cases/problem';
import type { PictureRequest } from '../../pool/picture';
import { pictureRequest } from '../../render/scales';
import type { Shot } from '../../render/scene';
import { usePage } from './page-store';
import { useRun } from './run-store';
import { useSetup } from './setup-store';

const latest = createStore<{ shot?: Shot; request?: PictureRequest }>(() => ({}));

function wanted(): PictureRequest {
  const { experiment, view } = useSetup.getState();
  return pictureRequest(experiment.problem, view);
}

/** While a slider moves, a picture for its last position will do. One of another quantity will not. */
const kindOf = ({ field, measure, cut, surfaceLevel }: PictureRequest): string =>
  `${[field, measure, cut.axis, surfaceLevel === undefined]}`;

/** The latest shot, if it is of the current experiment and shows what the view asks for. */
export function currentShot(): Shot | undefined {
  const { shot, request } = latest.getState();
  const isOfThisRun = useRun.getState().run?.experiment.problem === useSetup.getState().experiment.problem;
  return isOfThisRun && request && kindOf(request) === kindOf(wanted()) ? shot : undefined;
}

export const onShot = (listener: () => void): (() => void) => latest.subscribe(listener);

/** Without a graphics card, the solver gets this many times as long as each drawing takes. */
const SOLVER_TURNS = 4;
const LONGEST_REST_MILLISECONDS = 700;

async function yieldToSolver(): Promise<void> {
  if (!usePage.getState().drawsInSoftware || dimensionOf(useSetup.getState().experiment.problem) === 1) return;
  const start = performance.now();
  await new Promise(requestAnimationFrame);
  const until = performance.now() + Math.min(LONGEST_REST_MILLISECONDS, SOLVER_TURNS * (performance.now() - start));
  // A pause or a change of view is drawn at once.
  const { view } = useSetup.getState();
  while (performance.now() < until && useRun.getState().playing && useSetup.getState().view === view) {
    await new Promise((resume) => setTimeout(resume, 30));
  }
}

/** At most one picture is fetched for each that the screen draws, so a hidden tab fetches none. */
export function feedShots(): () => void {
  let isBusy = false;
  const refresh = async (): Promise<void> => {
    const { run, shown, samples, error } = useRun.getState();
    const { shot, request } = latest.getState();
    if (!shown && shot) latest.setState({}, true);
    const next = wanted();
    if (
      isBusy ||
      !run ||
      !shown ||
      error ||
      (shot?.frame === shown && JSON.stringify(request) === JSON.stringify(next))
    )
      return;

    isBusy = true;
    const pictures = await run.pictures(shown, next).catch(() => undefined);
    if (pictures && useRun.getState().run === run)
      latest.setState({ shot: { frame: shown, pictures, samples }, request: next });
    await new Promise(requestAnimationFrame);
    if (shown.clock > 0) await yieldToSolver();
    isBusy = false;
    void refresh();
  };
  const stops = [useRun.subscribe(refresh), useSetup.subscribe(refresh)];
  return () => {
    for (const stop of stops) stop();
  };
}

/** A small value derived from the pictures, renewed at most so often. `derive` must be stable. */
export function useFromShot<T>(derive: (shot: Shot) => T, milliseconds: number): T | undefined {
  return useSampled(onShot, currentShot, derive, milliseconds);
}

/** Follows a fast-changing source at a gentler rate, and always ends on its last value. */
export function useSampled<Source, T>(
  subscribe: (listener: () => void) => () => void,
  read: () => Source | undefined,
  derive: (source: Source) => T,
  milliseconds: number,
): T | undefined {
  const [value, setValue] = useState<T>();
  useEffect(() => {
    let timer: number | undefined;
    const renew = (): void => {
      timer = undefined;
      const source = read();
      setValue(source === undefined ? undefined : derive(source));
    };
    renew();
    const stop = subscribe(() => {
      timer ??= window.setTimeout(renew, milliseconds);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [subscribe, read, derive, milliseconds]);
  return value;
}
