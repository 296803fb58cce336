import { dimensionOf, type Problem } from '../cases/problem';
import type { FlaggedState, Observer } from '../solver/observer';
import type { CellQuantity, FaceQuantity } from '../solver/quantities';
import { isoSurface, type Surface } from './iso-surface';
import { type Cut, planeOf, valuesOnPlane, wholeVolume } from './plane';

export interface SliceRequest {
  readonly field: CellQuantity;
  readonly measure?: FaceQuantity;
  readonly cut: Cut;
  /** Asks for the iso-surface of Q at this level. */
  readonly surfaceLevel?: number;
}

/** What one panel draws, on the plane that it shows, x fastest. */
export interface Slice {
  readonly field: Float32Array;
  readonly flags: Uint8Array;
  readonly measure?: Float32Array;
  readonly surface?: Surface;
}

export function cutSlice(
  problem: Problem,
  observer: Observer,
  { snapshot, flags }: FlaggedState,
  request: SliceRequest,
): Slice {
  const { field, measure, cut, surfaceLevel } = request;
  const plane = planeOf(problem, cut);
  return {
    field: valuesOnPlane(problem, plane, observer.cellQuantity(snapshot, field), field === 'u'),
    flags: dimensionOf(problem) < 3 ? flags.slice() : new Uint8Array(valuesOnPlane(problem, plane, flags)),
    measure:
      measure === undefined ? undefined : valuesOnPlane(problem, plane, observer.faceQuantity(snapshot, measure)),
    surface:
      surfaceLevel === undefined
        ? undefined
        : isoSurface(wholeVolume(problem, observer.cellQuantity(snapshot, 'q')), surfaceLevel),
  };
}

export function buffersOf({ field, flags, measure, surface }: Slice): Transferable[] {
  return [field, flags, measure, surface?.positions, surface?.normals, surface?.triangles].flatMap((array) =>
    array ? [array.buffer as ArrayBuffer] : [],
  );
}
