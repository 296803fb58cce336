import { ArrowDown, ArrowUp, ChevronDown, ChevronRight, Target, Timer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { BETTER_WORDS, isTiming } from '../../score/measures';
import type { Results } from '../../score/results';
import { isPreset, schemeNames } from '../../score/scheme-names';
import { formatScore, noteOn, schemesOf, scoresOf, trialExperiment, winners } from '../../score/scorecard';
import { ALL_TRIAL_IDS, QUESTIONS, type QuestionId, TRIALS, type TrialId, trialsUnder } from '../../score/trials';
import { panelDetail } from '../../setup/advice/panel-titles';
import { readLink } from '../../setup/link/read-link';
import { writeLink } from '../../setup/link/write-link';
import { PANEL_LETTERS, panelLetter } from '../../setup/model/limits';
import { useExperiment } from '../state/hooks';
import { playground } from '../state/page';

const BETTER_ICONS = { lower: ArrowDown, higher: ArrowUp, whole: Target };
const TIMING_WORDS = 'A timing on this device, which varies from run to run';

/** Every panel runs the trial, beside the scorecard. The room's settings stay, and the rest of the view is the trial's. */
function openTrial(id: TrialId): void {
  const experiment = trialExperiment(id, schemesOf(playground.getState().experiment));
  playground.openTrial({ experiment, view: readLink(TRIALS[id].view ?? '').view });
}

export function ScoreTable({ results }: { readonly results: Results }): ReactNode {
  const experiment = useExperiment();
  const [showsOthers, showOthers] = useState(false);
  const schemes = schemesOf(experiment);
  const names = schemeNames(schemes);
  const all = schemes.map((scheme) => scoresOf(scheme, results, ALL_TRIAL_IDS));
  const shownLink = writeLink(experiment);

  const row = (id: TrialId): ReactNode => {
    const { label, better, measure } = TRIALS[id];
    const [Icon, words] = isTiming(measure)
      ? [Timer, TIMING_WORDS]
      : better
        ? [BETTER_ICONS[better], BETTER_WORDS[better]]
        : [];
    const wins = winners(id, all);
    return (
      <tr key={id} data-trial={id} aria-current={writeLink(trialExperiment(id, schemes)) === shownLink}>
        <th scope="row" title={words}>
          {Icon && <Icon role="img" aria-label={words} />} {label}
        </th>
        {all.map(({ [id]: score }, panel) => (
          <td key={PANEL_LETTERS[panel]}>
            <button
              type="button"
              className={wins[panel] ? 'best' : score === null ? 'failed' : undefined}
              title={noteOn(id, schemes[panel], results) ?? `${wins[panel] ? 'The best here. ' : ''}Open this run`}
              data-score={score}
              onClick={() => openTrial(id)}
            >
              {score === undefined ? '…' : formatScore(id, score)}
            </button>
          </td>
        ))}
      </tr>
    );
  };

  const group = (question: QuestionId): ReactNode => (
    <tbody key={question}>
      <tr>
        <th scope="rowgroup" colSpan={schemes.length + 1}>
          {question === 'other' ? (
            <button type="button" aria-expanded={showsOthers} onClick={() => showOthers(!showsOthers)}>
              {showsOthers ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />} {QUESTIONS[question]}
            </button>
          ) : (
            QUESTIONS[question]
          )}
        </th>
      </tr>
      {(question !== 'other' || showsOthers) && trialsUnder(question).map(row)}
    </tbody>
  );

  return (
    <div className="score-table">
      <table aria-label="Scores">
        <thead>
          <tr>
            <th scope="col" className="note">
              Arrows point to better
            </th>
            {names.map((name, panel) => (
              <th key={PANEL_LETTERS[panel]} scope="col">
                <span className="letter">{panelLetter(panel)}</span>
                {'\u00a0'}
                {name.replace(' variant', '\nvariant')}
              </th>
            ))}
          </tr>
        </thead>
        {(Object.keys(QUESTIONS) as QuestionId[]).map(group)}
      </table>
      {showsOthers && (
        <p className="note">False vortices add to the roll-up, and round-off in still gas can make a sensor fire.</p>
      )}
      {schemes.map(
        (scheme, panel) =>
          !isPreset(scheme) &&
          names.indexOf(names[panel]) === panel && (
            <p key={names[panel]} className="note">
              <strong>{names[panel]}.</strong> {panelDetail(trialExperiment('contactOvershoot', [scheme]), 0, 0)}.
            </p>
          ),
      )}
    </div>
  );
}
