import type { ReactNode } from 'react';
import { caseOf, LEAST_CELLS, wholeGrid } from '../../cases/problem';
import { bytesNeeded, fittingCells, MEGABYTE, mayNotFit } from '../../playback/memory-budget';
import { formatDuration } from '../../setup/advice/describe';
import { estimatedWork, takesLong } from '../../setup/model/experiment';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import { useExperiment, usePlayground, useRun } from '../state/hooks';
import { playground } from '../state/page';

/** A round figure for one core, to turn work into time before anything has run. */
const CELL_STEPS_PER_SECOND = 5e6;

function SmallerGrid({ nx }: { readonly nx: number }): ReactNode {
  const { problem } = useExperiment();
  const label = `Use ${wholeGrid({ ...problem, nx, ny: undefined }).cells.join(' × ')} cells`;
  return (
    nx < problem.nx && (
      <Button label={label} tone="primary" onClick={() => playground.changeProblem({ nx, ny: undefined })} />
    )
  );
}

function HeavyRunNotice(): ReactNode {
  const experiment = useExperiment();
  const { problem } = experiment;
  const seconds = estimatedWork(experiment) / CELL_STEPS_PER_SECOND / (navigator.hardwareConcurrency || 2);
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
        {wholeGrid(problem).cells.join(' × ')} cells to t = {problem.tEnd} would keep this device busy for roughly{' '}
        {formatDuration(seconds)}, and take about {Math.round(bytesNeeded(experiment) / MEGABYTE)} MB.
        {mayNotFit(experiment) && ' A browser may close a tab that large without warning.'}
      </p>
    </Notice>
  );
}

function BrokenRunNotice({ error }: { readonly error: Error }): ReactNode {
  const { nx } = useExperiment().problem;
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
