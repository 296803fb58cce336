import { panelName, panelTitle } from '../../setup/advice/panel-titles';
import type { Experiment } from '../../setup/model/experiment';

/** A longer name would not find room between the points. */
const LONGEST_NAME = 26;

export function seriesName(experiment: Experiment, panel: number): string {
  const title = panelTitle(experiment, panel);
  return title.length <= LONGEST_NAME ? title : `${panelName(panel, experiment.panels[panel].numerics)} variant`;
}
