import { type Remote, transfer } from 'comlink';
import type { PictureWorker } from '../../../workers/pictures';
import type { Slice } from '../../fields/slice';
import { WebWorkers } from '../../pool/web-workers';
import { Arena } from './arena';
import type { MapJob } from './map-job';
import { type MapPicture, makePictures } from './picture';

/** Pictures of no more samples than this take the main thread a few milliseconds, and so need not wait for a worker to start. */
const QUICK_SAMPLES = 100_000;

/** Has the page's maps coloured and traced on a worker. If the worker is lost, the main thread takes over. */
export class PictureMaker {
  private readonly workers = new WebWorkers<PictureWorker>(
    () => new Worker(new URL('../../../workers/pictures.ts', import.meta.url), { type: 'module' }),
    () => this.dispose(),
  );
  private worker?: Remote<PictureWorker>;
  private state: 'unready' | 'ready' | 'ended' = 'unready';
  /** Ends the wait for a worker that will never answer. */
  private abandon?: (reason: Error) => void;
  /** It goes to the worker with copies of the slices, and comes back with the pictures. */
  private arena = new Arena();

  /** Starts the worker ahead of its need. */
  prepare(): void {
    if (this.worker || this.state === 'ended') return;
    this.worker = this.workers.spawn();
    void this.worker.isReady.then(() => {
      this.state = 'ready';
    });
  }

  /**
   * One call at a time. It reads the slices at once, and its pictures last until the next call.
   * There are none if the worker had to make room first, or was lost, and the caller then asks again.
   */
  async make(jobs: readonly MapJob[], slices: readonly Slice[]): Promise<MapPicture[] | undefined> {
    const isQuick = jobs.reduce((total, { patch }) => total + patch.width * patch.height, 0) <= QUICK_SAMPLES;
    if (this.state === 'ended' || (this.state === 'unready' && isQuick)) {
      this.arena = this.arena.emptied();
      return makePictures(jobs, slices, this.arena);
    }
    return this.makeOnWorker(jobs, slices).catch(() => {
      this.dispose();
      this.arena = new Arena();
      return undefined;
    });
  }

  dispose(): void {
    this.state = 'ended';
    this.workers.terminate();
    this.abandon?.(new Error('The worker has ended.'));
  }

  private async makeOnWorker(jobs: readonly MapJob[], slices: readonly Slice[]): Promise<MapPicture[] | undefined> {
    const sliceBytes = slices
      .flatMap(({ field, flags, measure }) => [field, flags, measure])
      .reduce((total, array) => total + (array?.byteLength ?? 0), 0);
    const needed = Math.max(this.arena.used, sliceBytes);
    if (!this.arena.suits(needed)) {
      this.arena = new Arena(await this.ask((worker) => worker.allocate(needed)), needed);
      return undefined;
    }
    const arena = new Arena(this.arena.buffer);
    const copies = slices.map(({ field, flags, measure }) => ({
      field: arena.copy(Float32Array, field),
      flags: arena.copy(Uint8Array, flags),
      measure: measure && arena.copy(Float32Array, measure),
    }));
    const message = { jobs, slices: copies, buffer: arena.buffer, used: arena.used };
    const { pictures, buffer, used } = await this.ask((worker) => worker.make(transfer(message, [message.buffer])));
    this.arena = new Arena(buffer, used);
    return pictures;
  }

  private ask<T>(question: (worker: Remote<PictureWorker>) => Promise<T>): Promise<T> {
    this.prepare();
    return new Promise((resolve, reject) => {
      this.abandon = reject;
      question(this.worker as Remote<PictureWorker>).then(resolve, reject);
    });
  }
}
