/** Fetches slices of the shown frame, and keeps them outside React. */

import { useEffect, useState } from 'react';
import { createStore, useStore } from 'zustand';
import { dimensionOf, exactSolutionOf } from '../../cases/problem';
import type { Slice, SliceRequest } from '../../fields/slice';
import { sliceRequest } from '../../fields/slice-request';
import type { Pace } from '../../playback/pace';
import { SOFTWARE_FRAME_SECONDS } from '../../playback/pace';
import type { Frame } from '../../playback/timeline';
import { askLatest } from '../../playground/latest';
import { type Frames, isMoving, type PlaygroundState } from '../../playground/state';
import type { FineProfile } from '../../render/exact-profile';
import type { SlicedFrame } from '../../render/scene';
import { usePlayground } from './hooks';
import { playground } from './page';

interface Drawing {
  /** The last slices that came, with the run and the request that they came from. */
  readonly cut?: { readonly sliced: SlicedFrame; readonly frames: Frames; readonly request: SliceRequest };
  readonly reference?: FineProfile;
  /** The time between the screen's refreshes, once it is known that a graphics card does the drawing. */
  readonly screenSeconds?: number;
}

const latest = createStore<Drawing>(() => ({}));

export const setScreenSeconds = (screenSeconds: number): void => latest.setState({ screenSeconds });
export const useHasGraphicsCard = (): boolean => useStore(latest, ({ screenSeconds }) => screenSeconds !== undefined);

const requestOf = ({ experiment, view }: PlaygroundState): SliceRequest => sliceRequest(experiment.problem, view);

/** While a slider moves, a slice for its last position will do. One of another quantity will not. */
const kindOf = ({ field, measure, cut, surfaceLevel }: SliceRequest): string =>
  `${[field, measure, cut.axis, surfaceLevel === undefined]}`;

export function referenceFor({ clock }: Frame): FineProfile | undefined {
  const { reference } = latest.getState();
  return reference?.time === clock ? reference : undefined;
}

/** The latest slices, if they are of the run on show and hold what the view asks for. Read them at once: they are reused. */
export function currentFrame(): SlicedFrame | undefined {
  const [{ cut }, state] = [latest.getState(), playground.getState()];
  if (!cut || cut.frames !== state.run.frames || kindOf(cut.request) !== kindOf(requestOf(state))) return undefined;
  const reference = referenceFor(cut.sliced.frame);
  return reference ? { ...cut.sliced, reference } : cut.sliced;
}

export const onFrame = (listener: () => void): (() => void) => latest.subscribe(listener);

/** Gives a 1D case that has no exact solution a fine-grid one. The code for that loads only then. */
export function useFineReference(): void {
  const isWanted = usePlayground(
    ({ experiment: { problem } }) => dimensionOf(problem) === 1 && !exactSolutionOf(problem),
  );
  useEffect(() => {
    if (!isWanted) return;
    const following = import('./fine-reference').then(
      ({ followFineReference }) => followFineReference((reference) => latest.setState({ reference })),
      // The panels are whole without it.
      () => undefined,
    );
    return () => void following.then((stop) => stop?.());
  }, [isWanted]);
}

/** Software WebGL holds the next animation frame back until it has drawn. A hidden tab does so too, which is harmless. */
async function timeDrawing(pace: Pace): Promise<void> {
  const start = performance.now();
  await new Promise(requestAnimationFrame);
  pace.drawingSeconds = (performance.now() - start) / 1000;
}

/** The slices before the latest, whose arrays will hold the next. */
let spent: readonly Slice[] | undefined;

async function fetchSlices(state: PlaygroundState): Promise<void> {
  const { frames, shown, samples, error } = state.run;
  if (!frames || !shown) return latest.setState({ cut: undefined });
  if (error) return;
  const request = requestOf(state);
  const slices = await frames.slices(shown, request, state.preview, spent).catch(() => undefined);
  spent = slices && latest.getState().cut?.sliced.slices;
  if (slices) latest.setState({ cut: { sliced: { frame: shown, slices, samples }, frames, request } });
  // A hidden tab draws nothing, and so waits here. Asking for an animation frame at other times would cost as much as one.
  if (document.hidden || request.surfaceLevel !== undefined) await new Promise(requestAnimationFrame);
  const { screenSeconds } = latest.getState();
  frames.pace.frameSeconds = screenSeconds ?? SOFTWARE_FRAME_SECONDS;
  if (request.surfaceLevel === undefined) frames.pace.drawingSeconds = 0;
  else if (shown.clock > 0 && !screenSeconds) await timeDrawing(frames.pace);
}

export const feedFrames = (): (() => void) =>
  askLatest(playground, (state) => [state.run.shown, state.preview, JSON.stringify(requestOf(state))], fetchSlices);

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
        if (isMoving(playground.getState().run)) timer ??= window.setTimeout(renew, milliseconds);
        else renew();
      }),
      playground.subscribe(({ run }) => !isMoving(run) && timer !== undefined && renew()),
    ];
    return () => {
      for (const stop of stops) stop();
      clearTimeout(timer);
    };
  }, [subscribe, read, derive, milliseconds]);
  return value;
}
