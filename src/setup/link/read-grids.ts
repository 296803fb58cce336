/** The part of a link that gives a panel a grid of its own. */
import { dimensionOf } from '../../cases/problem';
import { isRow } from '../model/close-up';
import type { Experiment } from '../model/experiment';
import { PANEL_LETTERS } from '../model/limits';
import type { OwnGrid } from '../model/method';
import { panelProblem, withTidyGrids } from '../model/panel-grids';
import { cellsCodec, GRID_KEYS, problemKeyApplies } from './keys';
import type { LinkReader, ParsedKey } from './link-reader';
import { problemFault } from './read-problem';

const ROW_HAS_ONE_GRID = 'does not apply to case=cells, whose panels all show the same cells.';

/** The shared `nx` and `ny` have been read before. `objectionTo` says why a setting cannot be used, if it cannot. */
export function readGrids(
  reader: LinkReader,
  { problem, panels }: Experiment,
  objectionTo: (setting: ParsedKey) => string | undefined,
): Experiment {
  const grids: OwnGrid[] = [];
  for (const setting of reader.settings) {
    const { name, panel = 0 } = setting;
    if (!GRID_KEYS.some((key) => key === name && problemKeyApplies(key, problem))) continue;
    const objection = objectionTo(setting) ?? (isRow({ problem }) ? ROW_HAS_ONE_GRID : undefined);
    if (objection) reader.refuse(setting, objection);
    const cells = objection ? undefined : reader.read(setting, cellsCodec(dimensionOf(problem)));
    if (cells) grids[panel] = { ...grids[panel], [name]: cells };
  }
  const withGrids = panels.map((method, panel) => {
    const grid = grids[panel];
    const fault = grid && problemFault(panelProblem(problem, { grid }));
    if (fault) reader.complaints.push(`On panel ${PANEL_LETTERS[panel]}’s own grid: ${fault.message}`);
    return grid && !fault ? { ...method, grid } : method;
  });
  return withTidyGrids({ problem, panels: withGrids });
}
