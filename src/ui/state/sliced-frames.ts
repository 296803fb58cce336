/** Fetches slices of the shown frame, and keeps them outside React. */
import { useEffect, useState } from 'react';
import { createStore } from 'zustand';
import { dimensionOf, exactSolutionOf } from '../../cases/problem';
import type { Preview } from '../../fields/preview';
import type { SliceRequest } from '../../fields/slice';
import { sliceRequest } from '../../fields/slice-request';
import { SOFTWARE_FRAME_SECONDS } from '../../playback/pace';
import type { Run } from '../../playback/run';
import type { Frame } from '../../playback/timeline';
import type { FineProfile } from '../../render/exact-profile';
import type { SlicedFrame } from '../../render/scene';
import { usePage } from './page-store';
import { useRun } from './run-store';
import { useSetup } from './setup-store';

const latest = createStore<{
  sliced?: SlicedFrame;
  request?: SliceRequest;
  reference?: FineProfile;
  preview?: Preview;
}>(() => ({}));

function wanted(): SliceRequest {
  const { experiment, view } = useSetup.getState();
  return sliceRequest(experiment.problem, view);
}

/** While a slider moves, a slice for its last position will do. One of another quantity will not. */
const kindOf = ({ field, measure, cut, surfaceLevel }: SliceRequest): string =>
  `${[field, measure, cut.axis, surfaceLevel === undefined]}`;

export function referenceFor({ clock }: Frame): FineProfile | undefined {
  const { reference } = latest.getState();
  return reference?.time === clock ? reference : undefined;
}

/** The latest sliced, if it is of the current experiment and shows what the view asks for. */
export function currentFrame(): SlicedFrame | undefined {
  const { sliced, request } = latest.getState();
  const isOfThisRun = useRun.getState().run?.experiment.problem === useSetup.getState().experiment.problem;
  if (!sliced || !isOfThisRun || !request || kindOf(request) !== kindOf(wanted())) return undefined;
  const reference = referenceFor(sliced.frame);
  return reference ? { ...sliced, reference } : sliced;
}

export const onFrame = (listener: () => void): (() => void) => latest.subscribe(listener);

/** Gives a 1D case that has no exact solution a fine-grid one. The code for that loads only then. */
export function useFineReference(): void {
  const isWanted = useSetup(({ experiment: { problem } }) => dimensionOf(problem) === 1 && !exactSolutionOf(problem));
  useEffect(() => {
    if (!isWanted) return;
    const following = import('./fine-reference').then(({ followFineReference }) =>
      followFineReference((reference) => latest.setState({ reference })),
    );
    return () => void following.then((stop) => stop());
  }, [isWanted]);
}

/** Software WebGL holds the next animation frame back until it has drawn. A hidden tab does so too, which is harmless. */
async function timeDrawing({ pace }: Run): Promise<void> {
  const start = performance.now();
  await new Promise(requestAnimationFrame);
  pace.drawingSeconds = (performance.now() - start) / 1000;
}

/** At most one slice is fetched for each that the screen draws, so a hidden tab fetches none. */
export function feedFrames(): () => void {
  let isBusy = false;
  const refresh = async (): Promise<void> => {
    const { run, shown, samples, error } = useRun.getState();
    const { sliced, request } = latest.getState();
    if (!shown && sliced) latest.setState({}, true);
    const next = wanted();
    const { preview } = usePage.getState();
    const isCurrent =
      sliced?.frame === shown &&
      preview === latest.getState().preview &&
      JSON.stringify(request) === JSON.stringify(next);
    if (isBusy || !run || !shown || error || isCurrent) return;

    isBusy = true;
    const slices = await run.slices(shown, next, preview).catch(() => undefined);
    if (slices && useRun.getState().run === run)
      latest.setState({ sliced: { frame: shown, slices, samples }, request: next, preview });
    await new Promise(requestAnimationFrame);
    const { screenSeconds } = usePage.getState();
    run.pace.frameSeconds = screenSeconds ?? SOFTWARE_FRAME_SECONDS;
    if (next.surfaceLevel === undefined) run.pace.drawingSeconds = 0;
    else if (shown.clock > 0 && !screenSeconds) await timeDrawing(run);
    isBusy = false;
    void refresh();
  };
  void refresh();
  const stops = [useRun.subscribe(refresh), useSetup.subscribe(refresh), usePage.subscribe(refresh)];
  return () => {
    for (const stop of stops) stop();
  };
}

/** A small value derived from the slices, renewed at most so often. `derive` must be stable. */
export function useFromFrame<T>(derive: (sliced: SlicedFrame) => T, milliseconds: number): T | undefined {
  return useSampled(onFrame, currentFrame, derive, milliseconds);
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
