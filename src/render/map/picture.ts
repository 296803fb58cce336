/** Makes a map's picture from its slices. Nothing here touches a canvas, so a worker can do it. */
import type { Slice } from '../../fields/slice';
import type { Arena } from './arena';
import { type CellImage, colourCells } from './cell-colours';
import type { MapJob } from './map-job';
import { type Stroke, traceMapLines } from './map-lines';
import type { Patch } from './patch';
import { sampleMap } from './samples';

/** One viewport's map, ready to be painted. Its arrays lie in an arena, and last as long as that. */
export interface MapPicture extends CellImage, Pick<Patch, 'width' | 'height' | 'area'> {
  readonly strokes: readonly Stroke[];
}

export function makePictures(jobs: readonly MapJob[], slices: readonly Slice[], arena: Arena): MapPicture[] {
  return jobs.map((job) => {
    const { width, height, area } = job.patch;
    const samples = sampleMap(job, slices, arena);
    return { width, height, area, ...colourCells(job, samples, arena), strokes: traceMapLines(job, samples, arena) };
  });
}
