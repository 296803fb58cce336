/** The part of a link that each panel may have its own value of: its numerics, their switches, and its grid. */
import { dimensionOf, type Problem } from '../../cases/problem';
import type { CaseId } from '../../cases/registry';
import { isRow } from '../model/close-up';
import { defaultNumerics, type Experiment, refusesContactSensor } from '../model/experiment';
import { PANEL_LETTERS } from '../model/limits';
import { allNumerics, type Method, type OwnGrid } from '../model/method';
import type { Numerics } from '../model/numerics';
import { panelProblem, withTidyGrids } from '../model/panel-grids';
import type { SchemeId } from '../model/presets';
import { listOfWords } from './codecs';
import { cellsCodec, isGridKey, problemKeyApplies } from './keys';
import type { LinkReader, ParsedKey } from './link-reader';
import { NUMERICS_KEYS, type NumericsKey } from './numerics-keys';
import { problemFault } from './read-problem';

const ROW_HAS_ONE_GRID = 'does not apply to case=cells, whose panels all show the same cells.';

function panelObjection({ name, panel, time }: ParsedKey, panelCount: number): string | undefined {
  if (panel !== undefined && panel >= panelCount) {
    return `names a panel that is not there. Use ${listOfWords(PANEL_LETTERS.slice(0, panelCount))}, or list more schemes.`;
  }
  if ((name === 'precision' || isGridKey(name)) && time !== undefined)
    return 'cannot be switched mid-run. Leave out the time.';
  if (name === 'scheme' && time === undefined)
    return 'is not a key. List one scheme per panel, as in scheme=mig-d,mig-s.';
  return undefined;
}

function readMethods(reader: LinkReader, id: CaseId, schemes: readonly SchemeId[]): Method[] {
  const settings = reader.settings
    .filter(({ name }) => name in NUMERICS_KEYS)
    .flatMap((setting) => {
      const objection = panelObjection(setting, schemes.length);
      const value = objection
        ? reader.refuse(setting, objection)
        : reader.read<unknown>(setting, NUMERICS_KEYS[setting.name as NumericsKey].codec);
      return value === undefined ? [] : [{ ...setting, value }];
    })
    // A panel's own value comes last, and so wins.
    .sort((a, b) => Number(a.panel !== undefined) - Number(b.panel !== undefined));

  return schemes.map((scheme, panel) => {
    const own = settings.filter((setting) => (setting.panel ?? panel) === panel);
    const changesAt = (time?: number): Partial<Numerics> =>
      Object.fromEntries(own.filter((setting) => setting.time === time).map(({ name, value }) => [name, value]));
    const times = [...new Set(own.flatMap(({ time }) => time ?? []))].sort((a, b) => a - b);
    const method = {
      numerics: { ...defaultNumerics(id, scheme), ...changesAt() },
      switches: times.map((time) => ({ time, changes: changesAt(time) })),
    };

    const refused = allNumerics(method).find(refusesContactSensor);
    if (!refused) return method;
    reader.complaints.push(
      `contactSensor=mp is for mig-s only, but panel ${PANEL_LETTERS[panel]} runs ${refused.scheme}. Use jump or printed there, or set it for one panel, as in b.contactSensor=mp.`,
    );
    const switches = method.switches.map(({ time, changes: { contactSensor: _, ...changes } }) => ({ time, changes }));
    return {
      numerics: { ...method.numerics, contactSensor: 'jump' },
      switches: switches.filter(({ changes }) => Object.keys(changes).length > 0),
    };
  });
}

function readGrids(reader: LinkReader, problem: Problem, panelCount: number): OwnGrid[] {
  const grids: OwnGrid[] = [];
  for (const setting of reader.settings) {
    const { name, panel = 0 } = setting;
    if (!isGridKey(name) || !problemKeyApplies(name, problem)) continue;
    const objection = panelObjection(setting, panelCount) ?? (isRow({ problem }) ? ROW_HAS_ONE_GRID : undefined);
    const cells = objection
      ? reader.refuse(setting, objection)
      : reader.read(setting, cellsCodec(dimensionOf(problem)));
    if (cells) grids[panel] = { ...grids[panel], [name]: cells };
  }
  return grids;
}

/** The problem has been read before, and with it the shared `nx` and `ny`. */
export function readPanels(reader: LinkReader, problem: Problem, schemes: readonly SchemeId[]): Experiment {
  const methods = readMethods(reader, problem.case, schemes);
  const grids = readGrids(reader, problem, schemes.length);
  const panels = methods.map((method, panel) => {
    const grid = grids[panel];
    const fault = grid && problemFault(panelProblem(problem, { grid }));
    if (fault) reader.complaints.push(`On panel ${PANEL_LETTERS[panel]}’s own grid: ${fault.message}`);
    return grid && !fault ? { ...method, grid } : method;
  });
  return withTidyGrids({ problem, panels });
}
