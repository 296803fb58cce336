import { type MessagePort, parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { Helper } from '../src/pool/helper';

expose(new Helper(), nodeEndpoint(parentPort as MessagePort));
