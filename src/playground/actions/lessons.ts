import type { Stop } from '../../lessons/stops';
import { stepAloneLink } from '../../setup/link/write-link';
import type { Lecture } from '../lecture';
import type { Navigation } from '../navigation';
import type { Runs } from '../runs';
import { isLeftOver } from '../state';
import { isAsking, nextMove } from '../step-phase';
import type { Store } from '../store';

/** The order of a lecture: question, run, answer, next step. Two keys drive it. */
export class LessonActions {
  constructor(
    private readonly store: Store,
    private readonly runs: Runs,
    private readonly navigation: Navigation,
    private readonly lecture: Lecture,
  ) {}

  /** Opens a step of the course, or of the lesson that a link's fragment stands for. */
  openLesson(step: string, fragment?: string): void {
    this.navigation.open(stepAloneLink(this.store.state.view, { lesson: step }), fragment);
    this.store.set({ dialog: undefined });
  }

  /** Shows a step as its author has it now, at its question or finished. */
  previewStep(stop: Stop, isFinished: boolean): void {
    this.lecture.preview(stop, isFinished);
  }

  closeLesson(): void {
    const { view, run } = this.store.state;
    this.store.set({ lesson: undefined, view: { ...view, lesson: undefined } });
    if (isLeftOver(run)) this.runs.start(true);
  }

  /** Chooses one of the question's options. The run then plays, and the answer follows by itself. */
  guess(option: number): void {
    const { lesson, run } = this.store.state;
    if (!lesson || !isAsking(lesson) || lesson.phase === 'answers') return;
    this.lecture.update({ guess: option, phase: 'reveals' });
    if (run.phase !== 'ended') this.runs.current?.play();
  }

  /** The clicker's forward key. */
  goOn(): void {
    const { lesson } = this.store.state;
    if (!lesson?.stop) return;
    const [move, run] = [nextMove(lesson), this.runs.current];
    if (move === 'next') {
      if (lesson.stop.next) this.lecture.openStep(lesson.stop.next, false);
    } else if (run && move === 'run') {
      this.lecture.leaveQuestion();
      run.play();
    } else if (run || lesson.stop.step.link === undefined) {
      this.lecture.update({ phase: 'reveals' });
      run?.skipToEnd();
    }
  }

  /** The clicker's back key: from a “what if” to its step, and from there to the step before, finished. */
  goBack(): void {
    const { lesson } = this.store.state;
    if (!lesson?.stop) return;
    const isAnswered = lesson.phase === 'answers';
    if (lesson.detour) this.lecture.openStep(lesson.stop.step, isAnswered, isAnswered ? lesson.guess : undefined);
    else if (lesson.stop.previous) this.lecture.openStep(lesson.stop.previous, true);
  }
}
