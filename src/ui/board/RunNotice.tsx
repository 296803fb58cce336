import type { ReactNode } from 'react';
import { caseOf, LEAST_CELLS } from '../../cases/problem';
import { CELL_STEPS_PER_SECOND } from '../../playback/forecast';
import { deviceCores } from '../../playback/machine';
import { bytesNeeded, fittingCells, MEGABYTE, mayNotFit } from '../../playback/memory-budget';
import { formatDuration } from '../../setup/advice/describe';
import { estimatedWork, takesLong } from '../../setup/model/experiment';
import { finestProblem, gridName, withFinestAt } from '../../setup/model/panel-grids';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import { useExperiment, usePlayground, useRun } from '../state/hooks';
import { playground } from '../state/page';

/** `nx` is that of the finest panel. */
function SmallerGrid({ nx }: { readonly nx: number }): ReactNode {
  const experiment = useExperiment();
  const smaller = withFinestAt(experiment, nx);
  const label = `Use ${gridName(finestProblem(smaller))} cells`;
  return (
    nx < finestProblem(experiment).nx && (
      <Button label={label} tone="primary" onClick={() => playground.changeExperiment(smaller)} />
    )
  );
}

function HeavyRunNotice(): ReactNode {
  const experiment = useExperiment();
  const problem = finestProblem(experiment);
  const seconds = estimatedWork(experiment) / CELL_STEPS_PER_SECOND / deviceCores();
  const isLong = takesLong(experiment);
  return (
    <Notice
      title={isLong ? 'This is a heavy run' : 'This run may not fit'}
      actions={
        <>
          <SmallerGrid nx={isLong ? caseOf(problem).cells : fittingCells(experiment)} />
          <Button label="Start it anyway" tone="outlined" onClick={playground.approve} />
        </>
      }
    >
      <p>
        {gridName(problem)} cells to t = {problem.tEnd} would keep this device busy for roughly{' '}
        {formatDuration(seconds)}, and take about {Math.round(bytesNeeded(experiment) / MEGABYTE)} MB.
        {mayNotFit(experiment) && ' A browser may close a tab that large without warning.'}
      </p>
    </Notice>
  );
}

function BrokenRunNotice({ error }: { readonly error: Error }): ReactNode {
  const { nx } = finestProblem(useExperiment());
  const again = <Button label="Restart" tone="outlined" onClick={playground.restart} />;
  if (error.name !== 'RangeError' && !/out of memory/i.test(error.message)) {
    return (
      <Notice title="The run stopped" actions={again}>
        <p>{error.message} The experiment is safe in the address bar.</p>
      </Notice>
    );
  }
  return (
    <Notice
      title="Not enough memory"
      actions={
        <>
          <SmallerGrid nx={Math.max(LEAST_CELLS, 2 * Math.round(nx / 4))} />
          {again}
        </>
      }
    >
      <p>This device could not set aside the memory for this grid. Try a smaller one, or fewer panels.</p>
    </Notice>
  );
}

function FaultyLinkNotice({ complaints }: { readonly complaints: readonly string[] }): ReactNode {
  return (
    <Notice
      title="Part of this link could not be used"
      actions={<Button label="Run with the rest" tone="primary" onClick={playground.acceptLink} />}
    >
      <ul>
        {[...new Set(complaints)].map((complaint) => (
          <li key={complaint}>{complaint}</li>
        ))}
      </ul>
      <p className="note">The rest of the link is kept, with defaults in place of the above.</p>
    </Notice>
  );
}

/** Whatever stands between the user and the run. */
export function RunNotice(): ReactNode {
  const complaints = usePlayground((state) => state.complaints);
  const error = useRun((state) => state.error);
  const needsApproval = useRun(({ phase }) => phase === 'awaits-approval');
  if (complaints.length > 0) return <FaultyLinkNotice complaints={complaints} />;
  if (needsApproval) return <HeavyRunNotice />;
  return error && <BrokenRunNotice error={error} />;
}
