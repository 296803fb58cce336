import { Download, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { downloadTable } from '../download';
import type { Batch } from './use-results';

interface BatchBarProps {
  readonly batch: Batch;
  /** Stands there once all is done. */
  readonly advice: string;
  readonly fileStem: string;
  /** Takes the page's address, for the links in the file. */
  csv(address: string): string;
}

/** A batch's progress with the means to stop it, and at the end its CSV. */
export function BatchBar({ batch, advice, fileStem, csv }: BatchBarProps): ReactNode {
  const { done, total, isRunning, error, setRunning } = batch;
  const save = (): void => downloadTable(csv(location.origin + location.pathname), '.csv', fileStem);
  return (
    <div className="batch-bar">
      {done < total ? (
        <>
          <progress value={done} max={total} aria-label="Runs done" />
          <span className={error ? 'error' : 'note'} role={error && 'alert'}>
            {error ?? `${done} of ${total} runs`}
          </span>
          <Button
            icon={isRunning ? Square : Play}
            label={isRunning ? 'Stop' : done > 0 ? 'Go on' : 'Start'}
            tone="outlined"
            onClick={() => setRunning(!isRunning)}
          />
        </>
      ) : (
        <>
          <span className="note">{advice}</span>
          <Button icon={Download} label="Save as CSV" tone="outlined" onClick={save} />
        </>
      )}
    </div>
  );
}
