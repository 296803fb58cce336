export interface Prediction {
  readonly question: string;
  readonly options: readonly string[];
  /** The index of the right option. */
  readonly answer: number;
}

export interface Step {
  /** Names the test that holds this step's statements against its link. */
  readonly id: string;
  readonly title: string;
  /** Sets the scene. Whatever is said about a result belongs in `finding`. */
  readonly text: string;
  readonly equation?: string;
  readonly link: string;
  /** A step with a prediction opens paused, and runs once it is made. */
  readonly prediction?: Prediction;
  /** Revealed when the run has ended. */
  readonly finding?: string;
  readonly tool?: 'dispersion' | 'convergence';
  readonly exercises?: readonly string[];
}

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  readonly minutes: number;
  readonly steps: readonly Step[];
}

export function exercises(link: string, ...tasks: string[]): Step {
  return {
    id: 'exercises',
    title: 'Exercises',
    text: 'Every control is yours. Predict first, then run.',
    link: `${link}&paused=on`,
    exercises: tasks,
  };
}
