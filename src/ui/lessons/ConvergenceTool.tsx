import { type ReactNode, useEffect, useState } from 'react';
import { caseOf } from '../../cases/problem';
import { densityError, observedOrder, STUDIES, type StudyId, studyExperiments } from '../../lessons/convergence';
import { isOver, Run } from '../../playback/run';
import type { Frame } from '../../playback/timeline';
import type { Experiment } from '../../setup/experiment';
import { schemeLabel } from '../../setup/presets';
import { Chart } from '../charts/Chart';
import { Segments } from '../controls/Segments';

/** Solves an experiment unseen, in workers of its own, and returns each panel's error. */
async function errorsOf(experiment: Experiment, signal: AbortSignal): Promise<number[]> {
  let run: Run | undefined;
  try {
    const last = await new Promise<Frame>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      run = new Run(experiment, {
        startAt: Infinity,
        paused: true,
        onChange: ({ shown, error }) => (error ? reject(error) : shown && isOver(shown) && resolve(shown)),
      });
    });
    const slices = (await run?.slices(last, { field: 'density', cut: { axis: 2, depth: 0 } })) ?? [];
    signal.throwIfAborted();
    return slices.map(({ field }) => densityError(experiment.problem, field));
  } finally {
    run?.dispose();
  }
}

function Study({ id }: { readonly id: StudyId }): ReactNode {
  const [errors, setErrors] = useState<readonly number[][]>([]);
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    const closing = new AbortController();
    const solveAll = async (): Promise<void> => {
      const found: number[][] = [];
      for (const experiment of studyExperiments(id)) {
        found.push(await errorsOf(experiment, closing.signal));
        setErrors([...found]);
      }
    };
    solveAll().catch((error: Error) => closing.signal.aborted || setFailure(error.message));
    return () => closing.abort();
  }, [id]);

  const { grids } = STUDIES[id];
  const curves = studyExperiments(id)[0].panels.map(({ numerics }, panel) => {
    const y = errors.map((row) => row[panel]);
    const order = y.length === grids.length ? `: order ${observedOrder(grids, y).toFixed(1)}` : '';
    return { label: schemeLabel(numerics.scheme) + order, style: { panel }, x: grids.slice(0, y.length), y };
  });
  if (failure)
    return (
      <p className="error" role="alert">
        {failure}
      </p>
    );
  if (errors.length === 0) return <p className="note">Solving…</p>;
  return (
    <Chart
      spec={{
        id: `convergence-${id}`,
        title: 'Grid convergence',
        xLabel: 'Cells along x',
        yLabel: 'L1 error in density',
        logarithmic: true,
        xRange: [0.9 * grids[0], 1.1 * grids[grids.length - 1]],
        curves,
      }}
    />
  );
}

export default function ConvergenceTool(): ReactNode {
  const [id, setId] = useState<StudyId>('density-wave');
  const segments = (Object.keys(STUDIES) as StudyId[]).map((value) => ({
    value,
    label: caseOf({ case: value }).label,
  }));
  return (
    <>
      <Segments<StudyId> label="Flow to refine" value={id} segments={segments} onChange={setId} />
      <Study key={id} id={id} />
    </>
  );
}
