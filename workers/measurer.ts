import { expose } from 'comlink';
import { holdLock } from '../src/pool/web-workers';
import { measureRun } from '../src/score/measure-run';

const api = { measureRun, holdLock };

export type MeasurerWorker = typeof api;

expose(api);
