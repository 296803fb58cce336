import { type DependencyList, useEffect, useState } from 'react';
import { withMeasurers } from '../../score/web-measurers';

export interface Unseen<T> {
  readonly value?: T;
  readonly error?: string;
}

/** The outcome of some work on measurers, done again when its dependencies change. It is empty meanwhile. */
export function useUnseen<T>(work: Parameters<typeof withMeasurers<T>>[1], dependencies: DependencyList): Unseen<T> {
  const [outcome, setOutcome] = useState<Unseen<T>>({});
  useEffect(() => {
    const stopping = new AbortController();
    withMeasurers(stopping.signal, work).then(
      (value) => setOutcome({ value }),
      ({ message }: Error) => stopping.signal.aborted || setOutcome({ error: message }),
    );
    return () => {
      stopping.abort();
      setOutcome({});
    };
  }, dependencies);
  return outcome;
}
