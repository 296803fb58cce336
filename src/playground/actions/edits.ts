import { caseOf, dimensionOf, type Problem } from '../../cases/problem';
import type { CaseId } from '../../cases/registry';
import { COMPARISONS, OWN_FLOW_LINK } from '../../setup/examples/opening';
import { readLink } from '../../setup/link/read-link';
import { type View, viewAfter } from '../../setup/link/view';
import {
  defaultNumerics,
  defaultProblem,
  type Experiment,
  refusesContactSensor,
  withParameter,
} from '../../setup/model/experiment';
import { MAX_PANELS, PANEL_LETTERS } from '../../setup/model/limits';
import { type Method, numericsAt, type OwnGrid, switchTime, withSwitch } from '../../setup/model/method';
import { NO_OVERRIDES, type Numerics, PART_KEYS } from '../../setup/model/numerics';
import { onSharedGrid, withFinerPanel } from '../../setup/model/panel-grids';
import type { SchemeId } from '../../setup/model/presets';
import type { Navigation, Refusal } from '../navigation';
import type { Runs } from '../runs';
import type { Store } from '../store';

/** The order in which a lecture is likely to want more schemes. */
const SUGGESTED: readonly SchemeId[] = ['mig-s', 'mig-d', 'mig', 'teno', 'ig4h'];

/** A preset brings its own parts, and leaving MIG-S also leaves the contact sensor that only it has. */
function completed(numerics: Numerics, changes: Partial<Numerics>): Partial<Numerics> {
  if (!changes.scheme) return changes;
  const contactSensor = refusesContactSensor({ ...numerics, ...changes }) ? { contactSensor: 'jump' as const } : {};
  return { ...NO_OVERRIDES, ...changes, ...contactSensor };
}

/** The changes that controls make to the experiment. Each restarts the run, unless it says otherwise. */
export class EditActions {
  constructor(
    private readonly store: Store,
    private readonly runs: Runs,
    private readonly navigation: Navigation,
  ) {}

  changeExperiment(experiment: Experiment): Refusal {
    return this.navigation.change(experiment);
  }

  chooseCase(id: CaseId): Refusal {
    const { experiment, view } = this.store.state;
    const problem = id === 'custom' ? readLink(OWN_FLOW_LINK).experiment.problem : defaultProblem(id);
    const comparison = COMPARISONS[id];
    const chosen =
      comparison?.schemes.map((scheme) => defaultNumerics(id, scheme)) ??
      experiment.panels.map(({ numerics }) => numerics);
    const panels = chosen.map((numerics) => ({
      numerics: {
        ...defaultNumerics(id, numerics.scheme),
        ...Object.fromEntries(PART_KEYS.map((key) => [key, numerics[key]])),
      },
      switches: [],
    }));
    this.store.set({ dialog: undefined });
    return this.navigation.change(
      { problem: { ...problem, nx: caseOf(problem).galleryCells ?? problem.nx }, panels },
      { ...viewAfter('case', view), ...comparison?.view, ...(id === 'custom' && { dock: 'flow' }) },
    );
  }

  changeProblem(changes: Partial<Problem>): Refusal {
    const { problem, panels } = this.store.state.experiment;
    const changed = { problem: { ...problem, ...changes }, panels };
    // A line's count of cells would be far too many for a plane.
    const keepsGrids = dimensionOf(changed.problem) === dimensionOf(problem);
    return this.navigation.change(keepsGrids ? changed : onSharedGrid(changed));
  }

  changeParameter(name: string, value: number | undefined): Refusal {
    const { problem } = this.store.state.experiment;
    const { [name]: _, ...others } = problem.values;
    return this.changeProblem(value === undefined ? { values: others } : withParameter(problem, name, value));
  }

  /** Moves to a finer grid. Whoever has been told the wait need not be asked again. */
  refineGrid(nx: number, viewChanges: Partial<Pick<View, 'q'>>, knowsWait: boolean): void {
    if (this.changeProblem({ nx, ny: undefined })) return;
    this.store.setView(viewChanges);
    if (knowsWait) this.runs.approve();
  }

  /** From the start, for one panel or all. Later switches of the same settings are dropped. */
  changeNumerics(changes: Partial<Numerics>, only?: number): Refusal {
    const change = ({ numerics, switches, grid }: Method): Method => ({
      grid,
      numerics: { ...numerics, ...completed(numerics, changes) },
      switches: switches.map(({ time, changes: later }) => ({
        time,
        changes: Object.fromEntries(Object.entries(later).filter(([name]) => !(name in changes))),
      })),
    });
    return this.changePanels((panels) =>
      panels.map((method, panel) => ((only ?? panel) === panel ? change(method) : method)),
    );
  }

  /** From the state on show, without a restart. */
  switchNumerics(changes: Partial<Numerics>, panel: number): Refusal {
    const { experiment, run } = this.store.state;
    if (!run.shown || run.phase === 'broken') return 'There is no run to go on from.';
    const [method, state] = [experiment.panels[panel], run.shown.panels[panel]];
    const switched = withSwitch(method, switchTime(state), completed(numericsAt(method, state.time), changes));
    return this.navigation.switchAt(run.shown, { ...experiment, panels: experiment.panels.with(panel, switched) });
  }

  clearSwitches(panel: number): Refusal {
    return this.changePanels((panels) => panels.with(panel, { ...panels[panel], switches: [] }));
  }

  addPanel(): Refusal {
    return this.changePanels((panels) => {
      const scheme = SUGGESTED.find((id) => panels.every(({ numerics }) => numerics.scheme !== id)) ?? SUGGESTED[0];
      const { numerics } = panels[panels.length - 1];
      return [...panels, { numerics: { ...numerics, ...completed(numerics, { scheme }) }, switches: [] }];
    });
  }

  /** Puts a copy beside a panel, and turns the scheme diagram to the copy. */
  duplicatePanel(panel: number): Refusal {
    const refusal = this.changePanels((panels) => panels.toSpliced(panel + 1, 0, panels[panel]));
    if (!refusal) this.store.setView({ panel: PANEL_LETTERS[panel + 1] });
    return refusal;
  }

  /** Adds a copy of a panel on a finer grid, and makes the two the pair to compare. Its button has told the wait. */
  compareWithFiner(panel: number): Refusal {
    const { experiment } = this.store.state;
    const added = experiment.panels.length;
    if (added >= MAX_PANELS) return `There is room for ${MAX_PANELS} panels. Remove one first.`;
    const refusal = this.navigation.change(withFinerPanel(experiment, panel));
    if (refusal) return refusal;
    this.store.setView({ pair: [PANEL_LETTERS[panel], PANEL_LETTERS[added]] });
    this.runs.approveWait();
    return undefined;
  }

  /** A count that is undefined goes back to following the shared grid. */
  changePanelGrid(changes: OwnGrid, panel: number): Refusal {
    return this.changePanels((panels) =>
      panels.with(panel, { ...panels[panel], grid: { ...panels[panel].grid, ...changes } }),
    );
  }

  removePanel(panel: number): Refusal {
    return this.changePanels((panels) => panels.toSpliced(panel, 1));
  }

  undo(): void {
    this.navigation.travel('undo');
  }

  redo(): void {
    this.navigation.travel('redo');
  }

  private changePanels(change: (panels: readonly Method[]) => readonly Method[]): Refusal {
    const { problem, panels } = this.store.state.experiment;
    return this.navigation.change({ problem, panels: change(panels) });
  }
}
