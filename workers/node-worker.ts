import { type MessagePort, parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { TileWorker } from '../src/pool/tile-worker';

expose(new TileWorker(), nodeEndpoint(parentPort as MessagePort));
