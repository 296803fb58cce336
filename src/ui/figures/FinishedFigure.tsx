import './figures.css';
import { type ReactNode, useEffect, useState } from 'react';
import { paperCells, surfaceLevel } from '../../lessons/figure-setup';
import { formatDuration } from '../../setup/advice/describe';
import { type FigureId, PAPER_FIGURES } from '../../setup/examples/paper-figures';
import { estimatedWork } from '../../setup/model/experiment';
import { gridName } from '../../setup/model/panel-grids';
import { Button } from '../controls/Button';
import { useExperiment } from '../state/hooks';
import { playground } from '../state/page';
import { pictureOf } from './pictures';

/** The estimate is renewed so many times in a run, so that it can be read. */
const RENEWALS = 8;

/** Cell-steps per second, as `estimatedWork` counts them, from the run on show. */
function useMeasuredSpeed(): number | undefined {
  const [speed, setSpeed] = useState<number>();
  useEffect(() => {
    let lastPart: number | undefined;
    return playground.subscribe(({ experiment, run: { shown, secondsLeft } }) => {
      if (!shown || !secondsLeft) return;
      const done = shown.clock / experiment.problem.tEnd;
      const part = Math.floor(RENEWALS * done);
      if (part !== lastPart) setSpeed((estimatedWork(experiment) * (1 - done)) / secondsLeft);
      lastPart = part;
    });
  }, []);
  return speed;
}

/** What the run on show is heading for, and the way to the paper's own grid. */
export default function FinishedFigure({ id }: { readonly id: FigureId }): ReactNode {
  const { problem, panels } = useExperiment();
  const speed = useMeasuredSpeed();
  const full = { ...problem, nx: paperCells(id), ny: undefined };
  const wait = speed && formatDuration(estimatedWork({ problem: full, panels }) / speed);
  const level = PAPER_FIGURES[id].shows === 'surface' ? { q: surfaceLevel(id, full.nx) } : {};
  const refine = (): void => playground.refineGrid(full.nx, level, Boolean(wait));

  return (
    <section className="finished-figure" aria-label="The finished figure">
      <a href={pictureOf(id)} target="_blank" rel="noreferrer" title="Open the picture at full size">
        <img src={pictureOf(id)} alt={`${PAPER_FIGURES[id].title}, finished`} />
      </a>
      <div className="stack">
        <p className="note">
          The finished figure, solved beforehand by Shockscope. This run has {gridName(problem)} cells
          {problem.nx === full.nx && ', as in the paper'}.
        </p>
        {problem.nx < full.nx && (
          <>
            <Button label="Use the paper’s grid" tone="outlined" onClick={refine} />
            <p className="note">
              {gridName(full)} cells
              {wait ? `: roughly ${wait} on this device.` : '. Play to estimate the wait.'}
            </p>
          </>
        )}
      </div>
    </section>
  );
}
