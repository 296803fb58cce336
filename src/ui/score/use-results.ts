import { useEffect, useReducer, useState } from 'react';
import { deviceCores } from '../../playback/machine';
import { MEGABYTE, memoryBudget } from '../../playback/memory-budget';
import type { Job } from '../../score/measures';
import { Results } from '../../score/results';
import { withMeasurers } from '../../score/web-measurers';

/** Kept for the visit, so that going back to a scheme or a range costs nothing. */
const results = new Results();

/** About what a worker takes before it has a grid to solve. */
const WORKER_BYTES = 48 * MEGABYTE;

export interface Batch {
  readonly results: Results;
  readonly done: number;
  readonly total: number;
  readonly isRunning: boolean;
  readonly error?: string;
  setRunning(isRunning: boolean): void;
}

interface BatchOptions {
  /** The most memory that one job needs. */
  readonly jobBytes?: number;
  /** Waits to be started, as costly work should. */
  readonly asksFirst?: boolean;
}

/** Does the jobs in workers of their own, and renders again as each comes in. */
export function useResults(jobs: readonly Job[], { jobBytes = 0, asksFirst = false }: BatchOptions = {}): Batch {
  const [, renew] = useReducer((count: number) => count + 1, 0);
  // Opening a result changes the experiment but not the jobs, and must not interrupt them.
  const key = JSON.stringify(jobs);
  const [choice, setChoice] = useState<{ key: string; isRunning: boolean; error?: string }>();
  const { isRunning, error } = choice?.key === key ? choice : { isRunning: !asksFirst, error: undefined };

  useEffect(() => {
    const waiting = results.missing(JSON.parse(key));
    if (!isRunning || waiting.length === 0) return;
    const stopping = new AbortController();
    const fitting = Math.max(1, Math.floor(memoryBudget().run / (WORKER_BYTES + jobBytes)));
    const count = Math.min(deviceCores(), fitting, waiting.length);
    withMeasurers(stopping.signal, (spawn) => {
      const measurers = Array.from({ length: count }, () => spawn().measureRun);
      return results.complete(waiting, measurers, renew);
    }).catch(({ message }: Error) => stopping.signal.aborted || setChoice({ key, isRunning: false, error: message }));
    return () => stopping.abort();
  }, [key, isRunning, jobBytes]);

  const total = new Results().missing(jobs).length;
  const done = total - results.missing(jobs).length;
  return {
    results,
    done,
    total,
    isRunning: isRunning && done < total,
    error,
    setRunning: (wanted) => setChoice({ key, isRunning: wanted }),
  };
}
