import { type DependencyList, useEffect, useState } from 'react';
import { withMeasurers } from '../../score/web-measurers';

/** The outcome of some work on measurers, done again when its dependencies change. It is empty meanwhile. */
export function useUnseen<T>(
  work: Parameters<typeof withMeasurers<T>>[1],
  dependencies: DependencyList,
): { value?: T; error?: string } {
  const [outcome, setOutcome] = useState<{ value?: T; error?: string }>({});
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
