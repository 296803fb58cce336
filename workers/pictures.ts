import { expose, transfer } from 'comlink';
import type { Slice } from '../src/fields/slice';
import { holdLock } from '../src/pool/web-workers';
import { Arena, bufferFor } from '../src/render/map/arena';
import type { MapJob } from '../src/render/map/map-job';
import { type MapPicture, makePictures } from '../src/render/map/picture';

/** An arena travels as its two fields. A message holds them beside the arrays that lie in it. */
type InArena<Contents> = Contents & Pick<Arena, 'buffer' | 'used'>;

const api = {
  isReady: true,
  allocate(bytes: number): ArrayBuffer {
    const buffer = bufferFor(bytes);
    return transfer(buffer, [buffer]);
  },
  make({
    jobs,
    slices,
    buffer,
    used,
  }: InArena<{ jobs: readonly MapJob[]; slices: Slice[] }>): InArena<{ pictures: MapPicture[] }> {
    const arena = new Arena(buffer, used);
    const pictures = makePictures(jobs, slices, arena);
    return transfer({ pictures, buffer, used: arena.used }, [buffer]);
  },
  holdLock,
};

export type PictureWorker = typeof api;

expose(api);
