import { csvText, linkCell, type Separator } from '../export/table-csv';
import { panelTitle } from '../setup/advice/panel-titles';
import type { Experiment } from '../setup/model/experiment';
import { PANEL_LETTERS } from '../setup/model/limits';
import type { Numerics } from '../setup/model/numerics';
import { onSharedGrid } from '../setup/model/panel-grids';
import { type Scores, scorecardLink } from './scorecard';
import { ALL_TRIAL_IDS, TRIAL_IDS } from './trials';

export interface ScoreRow {
  /** Whose scheme it is, or else what it is called. */
  readonly name: string;
  readonly panel: string;
  readonly numerics: Numerics;
  readonly scores: Scores;
}

/** Each panel's row, before it has been scored. The trials ignore a panel's own grid, and so does its name. */
export const panelRows = (experiment: Experiment): Omit<ScoreRow, 'scores'>[] =>
  experiment.panels.map(({ numerics }, panel) => ({
    name: panelTitle(onSharedGrid(experiment), panel),
    panel: PANEL_LETTERS[panel],
    numerics,
  }));

/** A row for each scheme, with the link that scores it again. So the file is also a list of links. */
export function scoreCsv(rows: readonly ScoreRow[], address = '', separator: Separator = ','): string {
  const ids = ALL_TRIAL_IDS.filter((id) => TRIAL_IDS.includes(id) || rows.some(({ scores }) => id in scores));
  return csvText(
    [
      ['name', 'panel', 'scheme', ...ids, 'link'],
      ...rows.map(({ name, panel, numerics, scores }) => [
        name,
        panel,
        numerics.scheme,
        ...ids.map((id) => scores[id]),
        linkCell(`${address}?${scorecardLink([numerics])}`),
      ]),
    ],
    separator,
  );
}
