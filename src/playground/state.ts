/** All that a playground knows, as one plain value. */

import type { Material } from '../cases/problem';
import type { Shape, Vertex } from '../cases/shapes';
import type { Preview } from '../fields/preview';
import type { Lesson, Pointer } from '../lessons/lesson';
import type { Stop } from '../lessons/stops';
import type { Run, RunPhase, RunStatus } from '../playback/run';
import type { ListReading } from '../score/class-list/read-list';
import type { ColumnChoice } from '../score/link-list';
import { type LinkReading, readLink, type Setup } from '../setup/link/read-link';
import type { Drawn } from '../setup/model/drawing';
import type { Experiment } from '../setup/model/experiment';
import type { Numerics } from '../setup/model/numerics';
import type { Overlay } from '../tables/overlay';

/** A run has no workers while it awaits a link, the experiment of the link's lesson step, or the user's approval of its cost. Nor has a step with no simulation. */
export type WaitingPhase = 'awaits-link' | 'awaits-step' | 'awaits-approval' | 'no-simulation';

/** The fields of a run's frames, which stay in its workers until they are asked for. */
export type Frames = Pick<Run, 'slices' | 'inspect' | 'lines' | 'file' | 'pace'>;

export interface RunState extends Omit<RunStatus, 'phase'> {
  readonly phase: WaitingPhase | RunPhase;
  readonly frames?: Frames;
}

export const waiting = (phase: WaitingPhase): RunState => ({ phase, kept: [], samples: [], isSolved: false });
export const hasSimulation = ({ phase }: RunState): boolean => phase !== 'no-simulation';
/** The experiment that is open is only the last one, left behind a lesson's step that has none, or none yet. */
export const isLeftOver = ({ phase }: RunState): boolean => phase === 'awaits-step' || phase === 'no-simulation';
export const isMoving = ({ phase }: RunState): boolean => phase === 'playing' || phase === 'hurrying';

/** A step *asks* its question, *runs* its experiment, and *answers*. While it *reveals*, the answer comes as soon as the run ends. */
export type StepPhase = 'asks' | 'runs' | 'reveals' | 'answers';

export interface LessonState {
  /** That of the link, for a lesson that is not of the course. */
  readonly fragment?: string;
  /** Absent until the step has been looked up. */
  readonly stop?: Stop;
  /** Why the step cannot be shown. */
  readonly fault?: string;
  readonly phase: StepPhase;
  /** The option that the class chose. */
  readonly guess?: number;
  /** What a “what if” has changed: the step's experiment, or only what is shown of it. */
  readonly detour?: 'experiment' | 'view';
  /** A scheme that a student has handed in, with their packed name and reasoning. */
  readonly handIn?: { readonly numerics: Numerics; readonly signature?: string };
  /** Where the run of a homework's goal is worst. */
  readonly worst?: { readonly experiment: Experiment; readonly pointer: Pointer };
}

export interface DrawingState {
  readonly kind: Shape['kind'];
  readonly material: Material;
  readonly chosen?: Pick<Drawn, 'material' | 'index'>;
  /** Those of a polygon that is not closed yet. */
  readonly corners: readonly Vertex[];
  /** Why the last change was not made. */
  readonly refusal?: string;
}

/** The list that a lecturer marks. It is held in memory alone, and is gone with the tab. */
export interface ClassList extends ListReading {
  readonly pasted: string;
  readonly choice: ColumnChoice;
  readonly hidesNames: boolean;
}

export type DialogId = 'gallery' | 'lessons' | 'lesson-editor' | 'handout' | 'share' | 'export' | 'shortcuts';

/** What belongs to this visit, and so is not in the link. */
interface Visit {
  readonly dialog?: DialogId;
  /** The lesson that the handout's dialog shows. */
  readonly handout?: Lesson;
  /** Something that the user asked for could not be done, and no part of the page is there to say so. */
  readonly mishap?: { readonly title: string; readonly advice: string };
  /** The screen is dark, as a clicker's “blank” leaves it. The run goes on afterwards if it was playing. */
  readonly blank?: { readonly wasPlaying: boolean };
  /** Whether a panel's controls act from the shown state on, instead of restarting. */
  readonly switchesMidRun: boolean;
  /** Whether the next drag draws a profile line, even where it would pan. */
  readonly drawsLine: boolean;
  /** The sensor that is being typed, whose flags stand in for its panel's own. */
  readonly preview?: Preview;
  /** The flow that was left for a row of cells. Its run waits where it stood. */
  readonly origin?: Setup;
  readonly drawing: DrawingState;
  /** What a student has typed over a scheme, which is known by its link, and not tried yet. */
  readonly untried?: { readonly over: string; readonly changes: Partial<Numerics> };
  readonly classList: ClassList;
  /** The user's tables, by case and chart. */
  readonly overlays: Readonly<Record<string, Overlay | undefined>>;
}

export interface PlaygroundState extends LinkReading, Visit {
  readonly run: RunState;
  /** Present whenever the view names a lesson's step. */
  readonly lesson?: LessonState;
}

export const unopened = (): PlaygroundState => ({
  ...readLink(''),
  run: waiting('awaits-link'),
  switchesMidRun: false,
  drawsLine: false,
  drawing: { kind: 'circle', material: 'bodies', corners: [] },
  classList: { pasted: '', choice: {}, hidesNames: false },
  overlays: {},
});

export const overlayOf = ({ overlays, experiment }: PlaygroundState, chart: string): Overlay | undefined =>
  overlays[overlayKey(experiment.problem.case, chart)];
export const overlayKey = (caseId: string, chart: string): string => `${caseId} ${chart}`;
