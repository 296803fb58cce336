/** Changes of view that buttons, gestures and keys share. */
import { dimensionOf, wholeGrid } from '../../cases/problem';
import { planeOf } from '../../fields/plane';
import { cutOf } from '../../fields/slice-request';
import { sharpestFace } from '../../render/sampling';
import { comparedPair, spansOf, windowOf } from '../../render/scene';
import { MAX_ZOOM, type View } from '../../setup/link/view';
import { PANEL_LETTERS } from '../../setup/model/limits';
import { setView, useSetup } from './setup-store';
import { currentFrame } from './sliced-frames';

const CELLS_AT_MOST_ZOOM = 6;
export const ZOOM_STEP = 1.6;
export const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 1000];

/** Short enough for a link, and still exact to a fraction of a cell. */
export const tidy = (value: number, decimals = 4): number => Number(value.toFixed(decimals));
const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

function frame(zoom: number, centre: readonly number[]): void {
  const { view, experiment } = useSetup.getState();
  const window = windowOf({ ...view, zoom, centre });
  const isLine = dimensionOf(experiment.problem) === 1;
  const [across, up] = window.map(([low, high]) => tidy((low + high) / 2, zoom > 30 ? 6 : 4));
  setView({ zoom: tidy(zoom, 3), centre: [across, isLine ? 0.5 : up] });
}

const middleOf = (view: View): number[] => windowOf(view).map(([low, high]) => (low + high) / 2);

/** Zooms so that a place in the plane stays where it is on the screen. */
export function zoomBy(factor: number, about?: readonly number[]): void {
  const { view, experiment } = useSetup.getState();
  const most = Math.min(MAX_ZOOM, Math.max(...wholeGrid(experiment.problem).cells) / CELLS_AT_MOST_ZOOM);
  const zoom = clamp(view.zoom * factor, 1, most);
  const middle = middleOf(view);
  frame(
    zoom,
    (about ?? middle).map((fixed, direction) => fixed + ((middle[direction] - fixed) * view.zoom) / zoom),
  );
}

/** Moves the view by shares of its own size, or turns the box in 3D. */
export function panBy(shift: readonly number[]): void {
  const { view, experiment } = useSetup.getState();
  if (dimensionOf(experiment.problem) === 3 && view.solid === 'surface') {
    const azimuth = view.orbit[0] + 180 * shift[0];
    setView({
      orbit: [
        tidy(azimuth - 360 * Math.round(azimuth / 360), 1),
        tidy(clamp(view.orbit[1] + 180 * shift[1], -89, 89), 1),
      ],
    });
  } else {
    frame(
      view.zoom,
      middleOf(view).map((middle, direction) => middle + shift[direction] * spansOf(windowOf(view))[direction]),
    );
  }
}

/** Back to the whole crop, and from there to the whole domain. */
export function resetZoom(): void {
  const { zoom, crop } = useSetup.getState().view;
  setView({ zoom: 1, centre: [0.5, 0.5], crop: zoom > 1 ? crop : undefined });
}

export function flipPanels(): void {
  const { view, experiment } = useSetup.getState();
  const pair = comparedPair(view, experiment.panels.length);
  if (pair)
    setView(
      view.compare === 'flip' ? { pair: pair.toReversed().map((panel) => PANEL_LETTERS[panel]) } : { compare: 'flip' },
    );
}

export function changeSpeed(direction: 1 | -1): void {
  const { speed } = useSetup.getState().view;
  setView({
    speed: (direction > 0 ? SPEEDS.find((other) => other > speed) : SPEEDS.findLast((other) => other < speed)) ?? speed,
  });
}

export function inspectFace(face: readonly number[] | undefined): void {
  const { hide } = useSetup.getState().view;
  if (face && !hide.includes('tools')) setView({ face, dock: 'probe' });
}

/** Picks the largest jump in view, in the last panel. */
export function inspectSharpestFace(): void {
  const { view, experiment } = useSetup.getState();
  const slice = currentFrame()?.slices.at(-1);
  const plane = planeOf(experiment.problem, cutOf(view));
  if (slice) inspectFace(sharpestFace(plane, slice.field, windowOf(view)) ?? [plane.axes[0], ...plane.cellAt(0, 0)]);
}

export function setPresenting(present: boolean): void {
  setView({ present });
  // Full screen may be refused, as in a frame. Large type is still of use.
  const request = present
    ? document.documentElement.requestFullscreen?.()
    : document.fullscreenElement && document.exitFullscreen();
  request?.catch(() => undefined);
}
