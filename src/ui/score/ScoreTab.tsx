import './score.css';
import { type ReactNode, useMemo, useState } from 'react';
import { panelRows, type ScoreRow, scoreCsv } from '../../score/score-csv';
import { schemesOf, scoresOf, trialJobs } from '../../score/scorecard';
import { settingNamed, settingsOf } from '../../score/settings';
import { orRefusal, planTrace } from '../../score/sweep';
import { type Dissipation, tradeOffTrials } from '../../score/trade-off';
import { ALL_TRIAL_IDS } from '../../score/trials';
import { hasOwnGrids } from '../../setup/model/panel-grids';
import { Alert } from '../controls/Alert';
import { useExperiment, usePlayground } from '../state/hooks';
import { BatchBar } from './BatchBar';
import { ScoreTable } from './ScoreTable';
import { SettingChoice } from './SettingChoice';
import { TradeOffChart } from './TradeOffChart';
import { useResults } from './use-results';

/** The scorecard of the panels' schemes. It does not depend on the flow, so any trial can run beside it. */
export default function ScoreTab(): ReactNode {
  const experiment = useExperiment();
  const variation = usePlayground(({ view }) => view.vary);
  const thresholds = settingsOf(experiment).filter(({ isOfScheme }) => isOfScheme);
  const isTraced = variation && settingNamed(thresholds, variation.setting) !== undefined;
  const { value: trace, refusal } = useMemo(
    () => orRefusal(() => (isTraced ? planTrace(experiment, variation) : undefined)),
    [experiment, variation, isTraced],
  );
  const [chosen, choose] = useState<Dissipation>();
  // A trace has many points, and the short waves are the quickest to solve.
  const upright = chosen ?? (trace ? 'waves' : 'answer');
  const jobs = useMemo(() => {
    const traced = (trace?.points ?? []).flatMap((point) =>
      schemesOf(point.experiment).filter((scheme) => trace?.setting.reaches?.(scheme)),
    );
    return [
      ...trialJobs(schemesOf(experiment), ALL_TRIAL_IDS),
      ...traced.flatMap((scheme) => trialJobs([scheme], tradeOffTrials(upright))),
    ];
  }, [experiment, trace, upright]);
  const batch = useResults(jobs);

  const rows = (): ScoreRow[] =>
    panelRows(experiment).map((row) => ({ ...row, scores: scoresOf(row.numerics, batch.results) }));
  const hasSwitches = experiment.panels.some(({ switches }) => switches.length > 0);

  return (
    <>
      <div className="scorecard">
        <ScoreTable results={batch.results} />
        <div className="stack">
          <TradeOffChart results={batch.results} trace={trace} upright={upright} onChoose={choose} />
          {thresholds.length > 0 && (
            <div className="sweep-form">
              <SettingChoice label="Trace" settings={thresholds} />
            </div>
          )}
          <Alert>{refusal}</Alert>
        </div>
      </div>
      <BatchBar
        batch={batch}
        advice={`Click a number to see its run.${hasSwitches ? ' The trials leave out mid-run switches.' : ''}${hasOwnGrids(experiment) ? ' Each trial has one grid for all panels.' : ''}`}
        fileStem="scorecard"
        csv={(address) => scoreCsv(rows(), address)}
      />
    </>
  );
}
