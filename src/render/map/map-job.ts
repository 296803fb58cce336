import type { Frame } from '../../playback/timeline';
import { FIELDS } from '../../setup/model/fields';
import { thresholdShown } from '../../setup/model/shown-sensors';
import { OUTSIDE_TOLERANCE, type Scale } from '../scales';
import { contourCount, type Scene, showsFlags } from '../scene';
import { type Patch, patchOf } from './patch';

/** All that decides one panel's picture besides the slices, as a plain value that a worker can be sent. */
export interface MapJob {
  readonly panel: number;
  /** The panel whose values are subtracted. */
  readonly minus?: number;
  readonly patch: Patch;
  /** The size of each panel's slice. */
  readonly sliceCells: readonly (readonly number[])[];
  readonly em: number;
  readonly pixelRatio: number;
  readonly field: Scale;
  readonly hasField: boolean;
  /** How far a value may stray unmarked. */
  readonly slack: number;
  readonly showsRinging: boolean;
  readonly showsFlags: boolean;
  readonly measure?: Scale;
  /** Where the measure is a sensor's reading. */
  readonly threshold?: number;
  /** How many, if they are drawn. */
  readonly contours?: number;
}

export const showsRinging = ({ kind, view, field, measure }: Scene): boolean =>
  kind === 'map' && view.ringing && field.marksOutside === true && FIELDS[view.field].isBounded && !measure;

/** One for each viewport. */
export function mapJobs(scene: Scene, frame: Frame, pixelRatio: number): MapJob[] {
  const { problem, view, em, field, measure } = scene;
  return scene.viewports.map(({ panel, minus }, index) => ({
    panel,
    minus,
    patch: patchOf(scene, scene.viewports[index], pixelRatio),
    sliceCells: scene.planes.map(({ grid }) => grid.cells),
    em,
    pixelRatio,
    field,
    hasField: view.field !== 'none' || minus !== undefined,
    slack: OUTSIDE_TOLERANCE * (field.high - field.low),
    showsRinging: showsRinging(scene),
    showsFlags: showsFlags(scene),
    measure,
    threshold: measure && thresholdShown(view, frame.panels[panel].numerics),
    contours: view.contours ? contourCount(problem, view) : undefined,
  }));
}
