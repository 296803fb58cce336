import { wholeGrid } from '../cases/problem';
import { faceOnCells } from '../fields/regrid';
import { lessonFragmentIn, namesStepAlone, signatureIn } from '../lessons/lesson-link';
import type { Frame } from '../playback/timeline';
import { readLink, type Setup } from '../setup/link/read-link';
import { DEFAULT_VIEW, type View, viewAfter } from '../setup/link/view';
import { isSameExperiment, writeLink } from '../setup/link/write-link';
import { faceInFocus, isRow } from '../setup/model/close-up';
import type { Experiment } from '../setup/model/experiment';
import { finestProblem } from '../setup/model/panel-grids';
import { studentsScheme } from '../setup/model/students-scheme';
import type { Runs } from './runs';
import { hasSimulation, type LessonState } from './state';
import { phaseOfLink, phaseOnStart } from './step-phase';
import type { Store } from './store';
import { type Place, UndoHistory } from './undo';

/** Why a change was not made, if it was not. */
export type Refusal = string | undefined;

/** The view for a changed experiment of the same case. A face counts cells, so on another grid it takes the nearest. */
function viewFor(changed: Experiment, { experiment, view }: Setup): View {
  const [from, to] = [experiment, changed].map((one) => wholeGrid(finestProblem(one)).cells);
  const { axis, cell } = faceInFocus({ experiment, view });
  const face = view.face && axis < to.length ? faceOnCells([axis, ...cell], from, to) : undefined;
  return { ...viewAfter('restart', view), face };
}

/** A changed experiment is checked as its link would be, and used as that link gives it. */
function ifLinkable(changed: Experiment, use: (experiment: Experiment) => void): Refusal {
  const { experiment, complaints } = readLink(writeLink(changed));
  if (complaints.length > 0) return complaints.join(' ');
  use(experiment);
  return undefined;
}

/** The few ways from one experiment to another. Every action that changes the experiment takes one of them. */
export class Navigation {
  private readonly history = new UndoHistory();

  constructor(
    private readonly store: Store,
    private readonly runs: Runs,
    private readonly prefersStillness: () => boolean,
  ) {}

  open(link: string, fragment = lessonFragmentIn(link)): void {
    const { experiment, view, complaints } = readLink(link);
    const signature = signatureIn(link);
    const handIn = signature === undefined ? undefined : { numerics: studentsScheme(experiment), signature };
    const awaitsStep = namesStepAlone(link);
    // A link with a fault opens paused, until the user has seen what is wrong with it.
    const paused = view.paused || complaints.length > 0 || this.startsPaused(experiment);
    this.remember(awaitsStep ? undefined : experiment);
    this.store.set({
      // The last experiment stays behind a step that has none, for when the lesson is closed.
      experiment: awaitsStep ? this.store.state.experiment : experiment,
      complaints,
      // From here on, the lesson's state says how far its step has got.
      view: { ...view, reached: DEFAULT_VIEW.reached, guess: undefined },
      lesson:
        view.lesson === undefined
          ? undefined
          : { fragment, handIn, guess: view.guess, phase: phaseOfLink({ experiment, view }, paused && !awaitsStep) },
      blank: undefined,
      origin: undefined,
    });
    // A lecturer who opens a student's link finds it in the marking pane too.
    const { classList } = this.store.state;
    if (handIn && !classList.pasted) this.store.set({ classList: { ...classList, pasted: link } });
    if (awaitsStep) this.runs.await('awaits-step');
    else this.runs.start(paused);
  }

  /** Restarts with a changed experiment. Without a new view, what can stays. */
  change(changed: Experiment, view?: View, joinsLastChange = false): Refusal {
    return ifLinkable(changed, (experiment) => {
      if (!joinsLastChange) this.remember(experiment);
      this.restartWith(experiment, view);
    });
  }

  /** Changes the experiment from a frame on, without a restart. */
  switchAt(frame: Frame, changed: Experiment): Refusal {
    return ifLinkable(changed, (experiment) => {
      this.remember(experiment);
      this.store.set({ experiment });
      this.runs.switchAt(frame);
    });
  }

  restart(paused = this.startsPaused(this.store.state.experiment)): void {
    const { view, lesson } = this.store.state;
    this.store.set({
      view: viewAfter('restart', view),
      lesson: lesson && { ...lesson, phase: phaseOnStart(lesson.phase, paused) },
    });
    this.runs.start(paused);
  }

  travel(direction: 'undo' | 'redo'): void {
    const here = this.place();
    const target = this.history.travel(direction, here);
    if (!target) return;
    const isOtherStep = target.view.lesson !== here.view.lesson || target.fragment !== here.fragment;
    if (isOtherStep || !target.hasSimulation) {
      const lesson: LessonState = { fragment: target.fragment, phase: 'runs' };
      this.store.set({ lesson: target.view.lesson === undefined ? undefined : lesson });
    }
    if (!target.hasSimulation) {
      this.store.set({ experiment: target.experiment, view: viewAfter('step', here.view, target.view) });
      this.runs.await('awaits-step');
      return;
    }
    // A view's zoom, range and face belong to its flow, so they come back only with another flow or lesson step.
    const isElsewhere = isOtherStep || target.experiment.problem.case !== here.experiment.problem.case;
    this.restartWith(target.experiment, isElsewhere ? viewAfter('step', here.view, target.view) : undefined);
  }

  private restartWith(experiment: Experiment, view?: View): void {
    const before = this.store.state;
    const left = isRow(before.experiment) ? before.origin : { experiment: before.experiment, view: before.view };
    this.store.set({ origin: isRow(experiment) ? left : undefined });
    this.store.set({ experiment, complaints: [], view: view ?? viewFor(experiment, before) });
    this.restart();
  }

  /** A row of cells is there to be looked at first. */
  private startsPaused(experiment: Experiment): boolean {
    return isRow(experiment) || this.prefersStillness();
  }

  private place(): Place {
    const { experiment, view, lesson, run } = this.store.state;
    return { experiment, view, fragment: lesson?.fragment, hasSimulation: hasSimulation(run) };
  }

  /** Before a move to an experiment, or to one that is not known yet. Only a real change can be undone. */
  private remember(next?: Experiment): void {
    const { experiment, run } = this.store.state;
    if (run.phase === 'awaits-link' || run.phase === 'awaits-step') return;
    if (!next || !hasSimulation(run) || !isSameExperiment(next, experiment)) this.history.leave(this.place());
  }
}
