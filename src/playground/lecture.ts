import { BadLesson, type Step } from '../lessons/lesson';
import { evidenceOf, type Stop, setupOf } from '../lessons/stops';
import { viewAfter } from '../setup/link/view';
import { stepAloneLink, writeLink } from '../setup/link/write-link';
import type { Navigation } from './navigation';
import type { Runs } from './runs';
import { hasSimulation, type LessonState, type PlaygroundState } from './state';
import { detourOf, isAsking } from './step-phase';
import type { Store } from './store';

export interface Course {
  stopOf(name: string, fragment?: string): Stop | BadLesson;
}

/** Keeps a lesson going by itself: it looks the step up, solves ahead under its question, and brings its answer. */
export class Lecture {
  private course?: Course | 'loading';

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
    const progress = { lesson: step.name, reached: isFinished ? 'answer' : 'question', guess } as const;
    const link =
      step.link === undefined
        ? stepAloneLink(before, progress)
        : writeLink(experiment, viewAfter('step', before, { ...view, ...progress }));
    this.navigation.open(link, lesson?.fragment);
  }

  /** Shows a step that is being written. Its run goes on, unless the step now asks for another. */
  preview(stop: Stop, isFinished: boolean): void {
    const { lesson } = this.store.state;
    const openingOf = (step: Step, finished: boolean): string => {
      const { experiment, view } = setupOf(step, finished);
      return `${step.link === undefined} ${finished} ${writeLink(experiment, view)}`;
    };
    if (lesson?.stop && openingOf(lesson.stop.step, lesson.phase === 'answers') === openingOf(stop.step, isFinished))
      this.update({ stop });
    else {
      this.openStep(stop.step, isFinished);
      this.arriveAt(stop, this.store.state.lesson as LessonState);
    }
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
    if (lesson.phase === 'reveals' && (run.phase === 'ended' || !hasSimulation(run))) {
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
    if (!this.course) this.load();
    if (typeof this.course !== 'object') return;
    const stop = this.course.stopOf(view.lesson, lesson.fragment);
    if (stop instanceof BadLesson) this.refuse(stop.message);
    else this.arriveAt(stop, lesson);
  }

  private arriveAt(stop: Stop, { phase, guess }: LessonState): void {
    if (this.store.state.run.phase === 'awaits-step') {
      if (stop.step.link === undefined) this.showWithoutSimulation(phase === 'answers');
      else this.openStep(stop.step, phase === 'answers', guess);
    }
    // A numbered step takes its name, for the links that are made from here.
    this.store.setView({ lesson: stop.step.name });
    this.update({ stop });
  }

  private showWithoutSimulation(isAnswered: boolean): void {
    this.runs.await('no-simulation');
    this.store.set({ complaints: [] });
    this.update({ phase: isAnswered ? 'answers' : 'asks' });
  }

  /** The course and its reader are large, and most visits need neither. */
  private load(): void {
    this.course = 'loading';
    void this.loadCourse()
      .catch(() => undefined)
      .then((course) =>
        this.store.act(() => {
          this.course = course;
          if (!course) this.refuse('The lessons could not be loaded. Check the connection, and reload.');
        }),
      );
  }

  private refuse(fault: string): void {
    this.update({ fault });
    if (this.store.state.run.phase === 'awaits-step') this.runs.start(true);
  }
}
