import { BadLesson, type Step } from '../lessons/lesson';
import type { stopOf } from '../lessons/linked-lesson';
import { evidenceOf, type Stop, setupOf } from '../lessons/stops';
import { viewAfter } from '../setup/link/view';
import { writeLink } from '../setup/link/write-link';
import type { Navigation } from './navigation';
import type { Runs } from './runs';
import type { LessonState, PlaygroundState } from './state';
import { detourOf, isAsking } from './step-phase';
import type { Store } from './store';

export interface Course {
  readonly stopOf: typeof stopOf;
}

/** Keeps a lesson going by itself: it looks the step up, solves ahead under its question, and brings its answer. */
export class Lecture {
  private course?: Course;

  constructor(
    private readonly store: Store,
    private readonly runs: Runs,
    private readonly navigation: Navigation,
    private readonly loadCourse: () => Promise<Course>,
  ) {}

  update(changes: Partial<LessonState>): void {
    const { lesson } = this.store.state;
    if (lesson) this.store.set({ lesson: { ...lesson, ...changes } });
  }

  /** Opens a step of the lesson on show, at its question or as it stands once it has been answered. */
  openStep(step: Step, isFinished: boolean, guess?: number): void {
    const { view: before, lesson } = this.store.state;
    const { experiment, view } = setupOf(step, isFinished);
    const reached = isFinished ? 'answer' : 'question';
    this.navigation.open(writeLink(experiment, viewAfter('step', before, { ...view, reached, guess })), lesson?.packed);
  }

  /** The run has been sent past the question. */
  leaveQuestion(): void {
    if (this.store.state.lesson?.phase === 'asks') this.update({ phase: 'runs' });
  }

  settle(before: PlaygroundState): void {
    this.lookUpStep();
    const { experiment, view, lesson: entered } = this.store.state;
    if (!entered?.stop) return;
    const { step } = entered.stop;
    // Most changes are only a new frame.
    if (experiment !== before.experiment || view !== before.view || entered !== before.lesson) this.findDetour(step);

    const { lesson = entered, run } = this.store.state;
    if (!isAsking(lesson)) return;
    if (lesson.phase === 'asks' && run.phase === 'paused' && !run.isSolved) void this.runs.current?.solveAhead();
    if (lesson.phase === 'reveals' && run.phase === 'ended') {
      this.store.set({ lesson: { ...lesson, phase: 'answers' }, view: { ...view, ...evidenceOf(step) } });
      this.findDetour(step);
    }
  }

  private findDetour(step: Step): void {
    const { state } = this.store;
    this.update({ detour: state.lesson && detourOf(step, state.lesson.phase, state) });
  }

  private lookUpStep(): void {
    const { view, lesson } = this.store.state;
    if (!lesson || lesson.stop || lesson.fault || view.lesson === undefined) return;
    const stop = this.course?.stopOf(view.lesson, lesson.packed);
    if (!stop) void this.load();
    else if (stop instanceof BadLesson) this.refuse(stop.message);
    else this.arriveAt(stop, lesson);
  }

  private arriveAt(stop: Stop, { phase, guess }: LessonState): void {
    if (this.store.state.run.phase === 'awaits-step') this.openStep(stop.step, phase === 'answers', guess);
    // A numbered step takes its name, for the links that are made from here.
    this.store.set({ view: { ...this.store.state.view, lesson: stop.step.name } });
    this.update({ stop });
  }

  /** The course and its reader are large, and most visits need neither. */
  private load(): Promise<void> {
    return this.loadCourse().then(
      (course) =>
        this.store.act(() => {
          this.course = course;
        }),
      () => this.store.act(() => this.refuse('The lessons could not be loaded. Check the connection, and reload.')),
    );
  }

  private refuse(fault: string): void {
    this.update({ fault });
    if (this.store.state.run.phase === 'awaits-step') this.runs.start(true);
  }
}
