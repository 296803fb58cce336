/** The ways to lay a step's words out, and the order in which they are tried. */

import { dimensionOf } from '../../cases/problem';
import { picturesOf, type Step } from '../../lessons/lesson';
import { setupOf } from '../../lessons/stops';
import { composeScene } from '../../render/scene';
import { dockOf } from '../../setup/link/dock';
import type { Setup } from '../../setup/link/read-link';
import type { ElementSize } from '../controls/use-size';

export interface SlideLayout {
  /** Under the flows, beside them, or in the whole of the room. */
  readonly place: 'band' | 'side' | 'whole';
  /** How the parts share that place. The style sheet has a rule for each. */
  readonly split?: 'even' | 'by-length' | 'columns' | 'pictures-beside';
  /** A band's height or a side's width, in pixels. */
  readonly size?: number;
  /** Of the type. Below 1, the slide has too much on it. */
  readonly scale: number;
  /** Whether the flows are smaller than the usual band leaves them. */
  readonly squeezesFlows?: boolean;
}

/** In rems. */
const BAND = { presenting: 8.3, reading: 10.5 };
const TALL_BANDS = [1.25, 1.5];
/** As shares of the room, the most pleasant first. */
const SIDES = { usual: [0.36, 0.28], lastResort: [0.2, 0.44] };
/** About what the side panel takes, as a share of the room. */
const DOCK = { usual: 0.3, main: 0.66, homework: 0.58 };
/** The legend's row, in ems of the board. */
const LEGEND = 3;
/** Flows that keep this much of their size have kept it. A curve can take any shape, and so loses less. */
const KEPT = { map: 0.96, line: 0.85 };
const LARGER_TYPE = [1.5, 1.25, 1];
const SMALLER_TYPE = [0.9, 0.8, 0.7, 0.6, 0.5];

/** The side of a square as large as one flow, or as the chart where that is the main thing. */
function evidenceSize({ experiment, view }: Setup, room: ElementSize, { place, size = 0 }: SlideLayout): number {
  const hasDock = dockOf(experiment.problem, view) !== 'none';
  const dock = hasDock
    ? DOCK[view.dock === 'homework' ? 'homework' : view.main === 'chart' ? 'main' : 'usual'] * room.width
    : 0;
  const width = room.width - dock - (place === 'side' ? size : 0);
  const height = room.height - LEGEND * room.em - (place === 'band' ? size : 0);
  const [{ plot, history }] = composeScene(experiment, view, 'dark', { width, height }, room.em).viewports;
  return Math.sqrt(plot.width * (plot.height + (history?.height ?? 0)));
}

export const usualBand = (rem: number, isPresenting: boolean): SlideLayout => ({
  place: 'band',
  split: 'even',
  size: BAND[isPresenting ? 'presenting' : 'reading'] * rem,
  scale: 1,
});

const shrunk = (layouts: readonly SlideLayout[]): SlideLayout[] =>
  SMALLER_TYPE.flatMap((scale) => layouts.map((layout) => ({ ...layout, scale })));

function layoutsWithoutFlow(step: Step): SlideLayout[] {
  const hasPictures = picturesOf(step, 'text').length + picturesOf(step, 'answer').length > 0;
  const at = (split: SlideLayout['split'], scales: readonly number[]): SlideLayout[] =>
    scales.map((scale) => ({ place: 'whole', split, scale }));
  const fallback = hasPictures ? 'pictures-beside' : 'columns';
  return [
    ...at(undefined, hasPictures ? LARGER_TYPE.slice(1) : LARGER_TYPE),
    ...at(fallback, LARGER_TYPE.slice(1)),
    ...shrunk([...at(undefined, [1]), ...at(fallback, [1])]),
  ];
}

/** Those that leave the flows their size come first, then those that take least from them, and smaller type comes last. */
export function layoutsFor(step: Step, room: ElementSize, isPresenting: boolean): SlideLayout[] {
  if (step.link === undefined) return layoutsWithoutFlow(step);
  const usual = usualBand(room.em, isPresenting);
  const band = (factor: number, splits: readonly SlideLayout['split'][]): SlideLayout[] =>
    splits.map((split) => ({ ...usual, split, size: factor * (usual.size ?? 0) }));
  const side = (share: number): SlideLayout => ({ place: 'side', size: Math.round(share * room.width), scale: 1 });
  const setups = [setupOf(step, false), setupOf(step, true)];
  const kept = KEPT[dimensionOf(setups[0].experiment.problem) === 1 ? 'line' : 'map'];
  const shareLeft = (layout: SlideLayout): number =>
    Math.min(kept, ...setups.map((setup) => evidenceSize(setup, room, layout) / evidenceSize(setup, room, usual)));
  const ranked = [
    ...band(1, ['even', 'by-length']),
    ...SIDES.usual.map(side),
    ...band(1, ['columns']),
    ...TALL_BANDS.flatMap((factor) => band(factor, ['even', 'by-length', 'columns'])),
    ...SIDES.lastResort.map(side),
  ]
    .map((layout) => ({ layout, share: shareLeft(layout) }))
    .sort((one, other) => other.share - one.share)
    .map(({ layout, share }) => ({ ...layout, squeezesFlows: share < kept }));
  return [...ranked, ...shrunk([{ ...side(Math.max(...SIDES.lastResort)), squeezesFlows: true }])];
}
