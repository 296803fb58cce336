/** The changes that controls make to the experiment. Each returns why it was refused, if it was. */
import { caseOf, type Problem } from '../../cases/problem';
import type { CaseId } from '../../cases/registry';
import { OWN_FLOW_LINK } from '../../setup/examples/opening';
import { readLink } from '../../setup/link/read-link';
import { DEFAULT_VIEW } from '../../setup/link/view';
import {
  defaultNumerics,
  defaultProblem,
  type Experiment,
  refusesContactSensor,
  withParameter,
} from '../../setup/model/experiment';
import { PANEL_LETTERS } from '../../setup/model/limits';
import { type Method, numericsAt } from '../../setup/model/method';
import { NO_OVERRIDES, type Numerics, PART_KEYS } from '../../setup/model/numerics';
import type { SchemeId } from '../../setup/model/presets';
import { useRun } from './run-store';
import { changeExperiment, useSetup } from './setup-store';

type Refusal = string | undefined;

const experiment = (): Experiment => useSetup.getState().experiment;

/** A preset brings its own parts, and leaving MIG-S also leaves the contact sensor that only it has. */
function completed(numerics: Numerics, changes: Partial<Numerics>): Partial<Numerics> {
  if (!changes.scheme) return changes;
  const contactSensor = refusesContactSensor({ ...numerics, ...changes }) ? { contactSensor: 'jump' as const } : {};
  return { ...NO_OVERRIDES, ...changes, ...contactSensor };
}

export function chooseCase(id: CaseId): Refusal {
  const problem = id === 'custom' ? readLink(OWN_FLOW_LINK).experiment.problem : defaultProblem(id);
  const panels = experiment().panels.map(({ numerics }) => ({
    numerics: {
      ...defaultNumerics(id, numerics.scheme),
      ...Object.fromEntries(PART_KEYS.map((key) => [key, numerics[key]])),
    },
    switches: [],
  }));
  const { crop, zoom, centre, range, levels, line, face, wave, charts, figure } = DEFAULT_VIEW;
  return changeExperiment(
    { problem: { ...problem, nx: caseOf(problem).galleryCells ?? problem.nx }, panels },
    { crop, zoom, centre, range, levels, line, face, wave, charts, figure, ...(id === 'custom' && { dock: 'flow' }) },
  );
}

export function changeProblem(changes: Partial<Problem>): Refusal {
  const { problem, panels } = experiment();
  return changeExperiment(
    { problem: { ...problem, ...changes }, panels },
    'nx' in changes || 'ny' in changes ? { face: undefined } : {},
  );
}

export function changeParameter(name: string, value: number | undefined): Refusal {
  const { problem } = experiment();
  const { [name]: _, ...others } = problem.values;
  return changeProblem(value === undefined ? { values: others } : withParameter(problem, name, value));
}

const changePanels = (panels: readonly Method[]): Refusal =>
  changeExperiment({ problem: experiment().problem, panels });

/** From the start, for one panel or all. Later switches of the same settings are dropped. */
export function changeNumerics(changes: Partial<Numerics>, only?: number): Refusal {
  const change = ({ numerics, switches }: Method): Method => ({
    numerics: { ...numerics, ...completed(numerics, changes) },
    switches: switches.map(({ time, changes: later }) => ({
      time,
      changes: Object.fromEntries(Object.entries(later).filter(([name]) => !(name in changes))),
    })),
  });
  return changePanels(
    experiment().panels.map((method, panel) => ((only ?? panel) === panel ? change(method) : method)),
  );
}

/** From the state on show, without a restart. */
export async function switchNumerics(changes: Partial<Numerics>, panel: number): Promise<void> {
  const { run, shown } = useRun.getState();
  const current = numericsAt(experiment().panels[panel], shown?.panels[panel].time ?? 0);
  const switched = await run?.switchNumerics(panel, completed(current, changes));
  if (switched) useSetup.setState({ experiment: switched, approved: switched });
}

export function clearSwitches(panel: number): Refusal {
  const { panels } = experiment();
  return changePanels(panels.with(panel, { numerics: panels[panel].numerics, switches: [] }));
}

/** The order in which a lecture is likely to want more schemes. */
const SUGGESTED: readonly SchemeId[] = ['mig-s', 'mig-d', 'mig', 'teno', 'ig4h'];

export function addPanel(): Refusal {
  const { panels } = experiment();
  const scheme = SUGGESTED.find((id) => panels.every(({ numerics }) => numerics.scheme !== id)) ?? SUGGESTED[0];
  const { numerics } = panels[panels.length - 1];
  return changePanels([...panels, { numerics: { ...numerics, ...completed(numerics, { scheme }) }, switches: [] }]);
}

/** Puts a copy beside a panel, and turns the scheme diagram to the copy. */
export function duplicatePanel(panel: number): Refusal {
  const { problem, panels } = experiment();
  return changeExperiment(
    { problem, panels: panels.toSpliced(panel + 1, 0, panels[panel]) },
    { panel: PANEL_LETTERS[panel + 1] },
  );
}

export const removePanel = (panel: number): Refusal => changePanels(experiment().panels.toSpliced(panel, 1));
