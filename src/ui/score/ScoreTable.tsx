import { ArrowDown, ArrowUp, Target } from 'lucide-react';
import type { ReactNode } from 'react';
import { BETTER_WORDS } from '../../score/measures';
import type { Results } from '../../score/results';
import {
  doubtAbout,
  formatScore,
  schemesOf,
  scoresOf,
  trialExperiment,
  trialJob,
  winners,
} from '../../score/scorecard';
import { TRIAL_IDS, TRIALS, type TrialId } from '../../score/trials';
import { panelTitle } from '../../setup/advice/panel-titles';
import { readLink } from '../../setup/link/read-link';
import { writeLink } from '../../setup/link/write-link';
import { PANEL_LETTERS } from '../../setup/model/limits';
import { schemeLabel } from '../../setup/model/presets';
import { useExperiment } from '../state/hooks';
import { playground } from '../state/page';

const BETTER_ICONS = { lower: ArrowDown, higher: ArrowUp, whole: Target };

/** Every panel runs the trial, beside the scorecard. The room's settings stay, and the rest of the view is the trial's. */
function openTrial(id: TrialId): void {
  const experiment = trialExperiment(id, schemesOf(playground.getState().experiment));
  playground.openTrial({ experiment, view: readLink(TRIALS[id].view ?? '').view });
}

export function ScoreTable({ results }: { readonly results: Results }): ReactNode {
  const experiment = useExperiment();
  const schemes = schemesOf(experiment);
  const all = schemes.map((scheme) => scoresOf(scheme, results));
  const noteOn = (id: TrialId, panel: number): string | undefined =>
    results.of(trialJob(id, schemes[panel]))?.failure ?? doubtAbout(id, all[panel]);
  const doubts = new Set(TRIAL_IDS.flatMap((id) => all.flatMap((scores) => doubtAbout(id, scores) ?? [])));
  const shownLink = writeLink(experiment);

  const row = (id: TrialId): ReactNode => {
    const { label, better } = TRIALS[id];
    const [Icon, wins] = [BETTER_ICONS[better], winners(id, all)];
    return (
      <tr key={id} data-trial={id} aria-current={writeLink(trialExperiment(id, schemes)) === shownLink}>
        <th scope="row" title={BETTER_WORDS[better]}>
          <Icon role="img" aria-label={BETTER_WORDS[better]} /> {label}
        </th>
        {all.map(({ [id]: score }, panel) => (
          <td key={PANEL_LETTERS[panel]}>
            <button
              type="button"
              className={wins[panel] ? 'best' : score === null ? 'failed' : undefined}
              title={noteOn(id, panel) ?? `${wins[panel] ? 'The best here. ' : ''}Open this run`}
              data-score={score}
              onClick={() => openTrial(id)}
            >
              {score === undefined ? '…' : formatScore(id, score)}
              {doubtAbout(id, all[panel]) && '*'}
            </button>
          </td>
        ))}
      </tr>
    );
  };

  return (
    <div className="score-table">
      <table aria-label="Scores">
        <thead>
          <tr>
            <th scope="col" className="note">
              Arrows point to better
            </th>
            {schemes.map(({ scheme }, panel) => (
              <th key={PANEL_LETTERS[panel]} scope="col" title={panelTitle(experiment, panel)}>
                <span className="letter">{PANEL_LETTERS[panel].toUpperCase()}</span> {schemeLabel(scheme)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{TRIAL_IDS.map(row)}</tbody>
      </table>
      {[...doubts].map((doubt) => (
        <p key={doubt} className="note">
          * {doubt}
        </p>
      ))}
    </div>
  );
}
