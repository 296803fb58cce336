/** Fetches pictures of the shown frame, and keeps them outside React. */
import { useEffect, useState } from 'react';
import { createStore } from 'zustand';
import type { PictureRequest } from '../../pool/picture';
import type { Run } from '../../pool/run';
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

/** Software WebGL holds the next animation frame back until it has drawn. A hidden tab does so too, which is harmless. */
async function timeDrawing({ pace }: Run): Promise<void> {
  const start = performance.now();
  await new Promise(requestAnimationFrame);
  pace.drawingSeconds = (performance.now() - start) / 1000;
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
    if (shown.clock > 0 && usePage.getState().drawsInSoftware) await timeDrawing(run);
    isBusy = false;
    void refresh();
  };
  void refresh();
  const stops = [useRun.subscribe(refresh), useSetup.subscribe(refresh)];
  return () => {
    for (const stop of stops) stop();
  };
}

/** A small value derived from the pictures, renewed at most so often. `derive` must be stable. */
export function useFromShot<T>(derive: (shot: Shot) => T, milliseconds: number): T | undefined {
  return useSampled(onShot, currentShot, derive, milliseconds);
}

/** Follows a source at a gentler rate while the run plays. At rest it is never behind, since it may be saved. */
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
      clearTimeout(timer);
      timer = undefined;
      const source = read();
      setValue(source === undefined ? undefined : derive(source));
    };
    renew();
    const stops = [
      subscribe(() => {
        if (useRun.getState().playing) timer ??= window.setTimeout(renew, milliseconds);
        else renew();
      }),
      useRun.subscribe(({ playing }) => !playing && timer !== undefined && renew()),
    ];
    return () => {
      for (const stop of stops) stop();
      clearTimeout(timer);
    };
  }, [subscribe, read, derive, milliseconds]);
  return value;
}
