import { expose, type ProxyMarked } from 'comlink';
import { Coordinator } from '../src/playback/coordinator';
import { TileWorker } from '../src/pool/tile-worker';

const api = {
  coordinator: undefined as Coordinator | undefined,
  lead(...parameters: ConstructorParameters<typeof Coordinator>): void {
    api.coordinator = new Coordinator(...parameters);
  },
  /** Becomes a worker to the coordinator at the other end of the port. */
  help: (port: MessagePort): void => expose(new TileWorker(), port),
  /** Holds a lock for life. The browser frees it however the worker ends, which tells the page. */
  hold: (name: string): Promise<void> =>
    new Promise((held, refused) => {
      navigator.locks.request(name, () => new Promise(() => held())).catch(refused);
    }),
};

export type SolverWorker = Omit<typeof api, 'coordinator'> & { readonly coordinator: Coordinator & ProxyMarked };

expose(api);
