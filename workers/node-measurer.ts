import { type MessagePort, parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { measureRun } from '../src/score/measure-run';

expose(measureRun, nodeEndpoint(parentPort as MessagePort));
