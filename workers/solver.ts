import { expose, type ProxyMarked } from 'comlink';
import { Helper } from '../src/pool/helper';
import { Host } from '../src/pool/host';

const api = {
  host: undefined as Host | undefined,
  lead(...parameters: ConstructorParameters<typeof Host>): void {
    api.host = new Host(...parameters);
  },
  /** Becomes a helper to the host at the other end of the port. */
  help: (port: MessagePort): void => expose(new Helper(), port),
  /** Holds a lock for life. The browser frees it however the worker ends, which tells the page. */
  hold: (name: string): Promise<void> =>
    new Promise((held, refused) => {
      navigator.locks.request(name, () => new Promise(() => held())).catch(refused);
    }),
};

export type SolverWorker = Omit<typeof api, 'host'> & { readonly host: Host & ProxyMarked };

expose(api);
