import { Grid3x3 } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { dimensionOf, wholeGrid } from '../../cases/problem';
import { secondsWithFinerPanel } from '../../playback/forecast';
import { threadsFor } from '../../playback/machine';
import type { PlaygroundState } from '../../playground/state';
import { formatDuration } from '../../setup/advice/describe';
import { cellsCodec, GRID_KEYS, PROBLEM_KEYS } from '../../setup/link/keys';
import { gridObjection } from '../../setup/model/experiment';
import { MAX_PANELS } from '../../setup/model/limits';
import { gridName, panelProblems, withFinerPanel } from '../../setup/model/panel-grids';
import { Button } from '../controls/Button';
import { NumberInput } from '../controls/NumberInput';
import { useExperiment } from '../state/hooks';
import { playground } from '../state/page';
import { useSampled } from '../state/sliced-frames';

const FORECAST_MILLISECONDS = 2000;

/** A forecast is good to a figure or so. */
const rounded = (seconds: number): number => (seconds < 15 ? seconds : 5 * Math.round(seconds / 5));

export function CompareWithFiner({ panel }: { readonly panel: number }): ReactNode {
  const experiment = useExperiment();
  const finer = panelProblems(withFinerPanel(experiment, panel))[experiment.panels.length];
  const forecast = useCallback(
    ({ run }: PlaygroundState) => rounded(secondsWithFinerPanel(experiment, panel, run.samples, threadsFor)),
    [experiment, panel],
  );
  const seconds = useSampled(playground.subscribe, playground.getState, forecast, FORECAST_MILLISECONDS);
  const objection =
    experiment.panels.length >= MAX_PANELS
      ? 'Remove a panel first.'
      : gridObjection(finer) && 'No finer grid is allowed.';
  return (
    <div className="finer-grid">
      <Button
        icon={Grid3x3}
        label="Compare with a finer grid"
        tone="outlined"
        disabled={objection !== undefined}
        onClick={() => playground.compareWithFiner(panel)}
      />
      <span className="note">
        {objection ?? `${gridName(finer)} cells${seconds ? `, about ${formatDuration(seconds)}` : ''}`}
      </span>
    </div>
  );
}

/** A field that is left empty follows the shared grid. */
export function PanelGridForm({ panel }: { readonly panel: number }): ReactNode {
  const experiment = useExperiment();
  const problem = panelProblems(experiment)[panel];
  const dimension = dimensionOf(problem);
  return (
    <div className="fields">
      {GRID_KEYS.slice(0, dimension).map((name, axis) => (
        <NumberInput
          key={name}
          spec={{
            label: `${PROBLEM_KEYS[name].label}, this panel`,
            help: 'Leave it empty to follow the grid under Setup. A change restarts the run.',
            codec: cellsCodec(dimension),
          }}
          value={experiment.panels[panel].grid?.[name]}
          placeholder={`${wholeGrid(problem).cells[axis]}`}
          onCommit={(cells) => playground.changePanelGrid({ [name]: cells }, panel)}
          onClear={() => playground.changePanelGrid({ [name]: undefined }, panel)}
        />
      ))}
    </div>
  );
}
