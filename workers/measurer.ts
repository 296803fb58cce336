import { expose } from 'comlink';
import { stillLineOf, stillOf } from '../src/playback/still';
import { holdLock } from '../src/pool/web-workers';
import { convergedError, convergedField } from '../src/score/converged/answer';
import { measureRun } from '../src/score/measure-run';
import { secondsToSolve } from '../src/score/timing';
import { fineFields } from '../src/score/truth';

const api = { measureRun, fineFields, convergedField, convergedError, stillLineOf, stillOf, secondsToSolve, holdLock };

export type MeasurerWorker = typeof api;

expose(api);
