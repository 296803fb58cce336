import { expose, type ProxyMarked } from 'comlink';
import { Coordinator } from '../src/playback/coordinator';
import { TileWorker } from '../src/pool/tile-worker';
import { holdLock } from '../src/pool/web-workers';

const api = {
  coordinator: undefined as Coordinator | undefined,
  coordinate(...parameters: ConstructorParameters<typeof Coordinator>): void {
    api.coordinator = new Coordinator(...parameters);
  },
  /** Takes tiles from the coordinator at the other end of the port. */
  work: (port: MessagePort): void => expose(new TileWorker(), port),
  holdLock,
};

export type SolverWorker = Omit<typeof api, 'coordinator'> & { readonly coordinator: Coordinator & ProxyMarked };

expose(api);
