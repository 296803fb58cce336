import type { Pointer } from '../../lessons/lesson';
import type { ListReading } from '../../score/class-list/read-list';
import type { Setup } from '../../setup/link/read-link';
import { DEFAULT_VIEW, viewAfter } from '../../setup/link/view';
import type { Numerics } from '../../setup/model/numerics';
import { studentsScheme } from '../../setup/model/students-scheme';
import type { Lecture } from '../lecture';
import type { Navigation, Refusal } from '../navigation';
import type { Runs } from '../runs';
import type { ClassList, PlaygroundState } from '../state';
import { handInOnShow } from '../step-phase';
import type { Store } from '../store';

/** What a homework and its marking do to the flow on show. The judging is done elsewhere, and loads when first used. */
export class HomeworkActions {
  constructor(
    private readonly store: Store,
    private readonly runs: Runs,
    private readonly navigation: Navigation,
    private readonly lecture: Lecture,
  ) {}

  /** Keeps what is being typed, which then outlasts a look at another side panel. */
  setUntried(untried: PlaygroundState['untried']): void {
    this.store.set({ untried });
  }

  /** Gives the student's panel a scheme: a new attempt, or an earlier one. */
  tryScheme(numerics: Numerics): Refusal {
    const { problem, panels } = this.store.state.experiment;
    const changed = panels.with(-1, { ...panels[panels.length - 1], numerics, switches: [] });
    const refusal = this.navigation.change({ problem, panels: changed });
    if (refusal) return refusal;
    // The last scheme's worst place says nothing about this one.
    if (this.store.state.lesson?.worst) this.store.setView({ zoom: DEFAULT_VIEW.zoom, centre: DEFAULT_VIEW.centre });
    this.lecture.update({ handIn: undefined, worst: undefined });
    return undefined;
  }

  /** Runs someone else's scheme, which is then no attempt of this user's. */
  showHandIn(numerics: Numerics): void {
    if (!this.tryScheme(numerics))
      this.lecture.update({ handIn: { numerics: studentsScheme(this.store.state.experiment) } });
  }

  /** Opens a goal's run at its end, beside the goals. */
  openGoal({ experiment, view }: Setup, pointer?: Pointer): void {
    const handIn = handInOnShow(this.store.state);
    if (this.navigation.change(experiment, viewAfter('trial', this.store.state.view, view))) return;
    const { experiment: opened } = this.store.state;
    this.lecture.update({
      worst: pointer && { experiment: opened, pointer },
      // A trial may have a precision of its own.
      handIn: handIn && { ...handIn, numerics: studentsScheme(opened) },
    });
    this.runs.current?.skipToEnd();
  }

  /** A list that could not be read leaves the last one as it is. */
  openClassList({ layout, warning }: ListReading): void {
    this.store.setView({ dock: 'marks' });
    this.changeClassList(layout ? { layout, warning, choice: {} } : { warning });
  }

  changeClassList(changes: Partial<ClassList>): void {
    this.store.set({ classList: { ...this.store.state.classList, ...changes } });
  }
}
