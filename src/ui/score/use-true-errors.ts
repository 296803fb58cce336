import type { TrueError } from '../../cases/errors';
import { sliceRequest } from '../../fields/slice-request';
import { isOver } from '../../playback/run';
import { DEFAULT_VIEW } from '../../setup/link/view';
import { panelProblems } from '../../setup/model/panel-grids';
import { useExperiment, useRun } from '../state/hooks';
import { type Unseen, useUnseen } from './use-unseen';

/** Each panel's error against the converged answer, while the end of the run is on show. A panel that failed has none. */
export function useTrueErrors(isWanted = true): Unseen<readonly (TrueError | undefined)[]> {
  const experiment = useExperiment();
  const frames = useRun((run) => run.frames);
  const end = useRun(({ shown }) => (isWanted && shown && isOver(shown) ? shown : undefined));
  return useUnseen(
    async (spawn) => {
      if (!frames || !end) return [];
      const [measurer, slices] = [spawn(), await frames.slices(end, sliceRequest(experiment.problem, DEFAULT_VIEW))];
      return Promise.all(
        panelProblems(experiment).map((problem, panel) =>
          end.panels[panel].failure ? undefined : measurer.convergedError(problem, slices[panel].field),
        ),
      );
    },
    [frames, end],
  );
}
