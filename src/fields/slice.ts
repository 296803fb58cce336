import type { Problem } from '../cases/problem';
import { cellCount } from '../solver/grid';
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

/** `spent` is an earlier slice of the same panel that is no longer wanted. Its arrays are filled again if they fit. */
export function cutSlice(
  problem: Problem,
  observer: Observer,
  { snapshot, flags }: FlaggedState,
  request: SliceRequest,
  spent?: Slice,
): Slice {
  const { field, measure, cut, surfaceLevel } = request;
  const plane = planeOf(problem, cut);
  const count = cellCount(plane.grid);
  const spare = spent?.field.length === count ? spent : undefined;
  const floats = (
    values: ArrayLike<number>,
    into: Float32Array = new Float32Array(count),
    isOdd = false,
  ): Float32Array => valuesOnPlane(problem, plane, values, into, isOdd);
  return {
    field: floats(observer.borrowCellQuantity(snapshot, field), spare?.field, field === 'u'),
    flags: valuesOnPlane(problem, plane, flags, spare?.flags ?? new Uint8Array(count)),
    measure: measure === undefined ? undefined : floats(observer.borrowFaceQuantity(snapshot, measure), spare?.measure),
    surface:
      surfaceLevel === undefined
        ? undefined
        : isoSurface(wholeVolume(problem, observer.borrowCellQuantity(snapshot, 'q')), surfaceLevel),
  };
}

export function buffersOf({ field, flags, measure, surface }: Slice): Transferable[] {
  return [field, flags, measure, surface?.positions, surface?.normals, surface?.triangles].flatMap((array) =>
    array ? [array.buffer as ArrayBuffer] : [],
  );
}
