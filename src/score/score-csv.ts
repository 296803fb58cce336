import { csvText, linkCell, type Separator } from '../export/table-csv';
import type { Numerics } from '../setup/model/numerics';
import { type Scores, scorecardLink } from './scorecard';
import { ALL_TRIAL_IDS, TRIAL_IDS } from './trials';

export interface ScoreRow {
  /** Whose scheme it is, or else what it is called. */
  readonly name: string;
  readonly panel: string;
  readonly numerics: Numerics;
  readonly scores: Scores;
}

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
