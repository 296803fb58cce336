import type { StoreApi } from 'zustand/vanilla';
import type { Machine } from '../playback/machine';
import { CloseUpActions } from './actions/close-up';
import { DrawingActions } from './actions/drawing';
import { EditActions } from './actions/edits';
import { HomeworkActions } from './actions/homework';
import { LessonActions } from './actions/lessons';
import { LinkActions } from './actions/links';
import { RunActions } from './actions/run';
import { ViewActions } from './actions/view';
import { VisitActions } from './actions/visit';
import { type Course, Lecture } from './lecture';
import { Navigation } from './navigation';
import { Runs } from './runs';
import type { PlaygroundState } from './state';
import { type ActionsOf, Store } from './store';

/** All that a playground needs from outside. */
export interface Host extends Machine {
  /** Whether runs should start paused, for someone who has asked for less motion. */
  prefersStillness(): boolean;
  loadCourse(): Promise<Course>;
}

/** The page without a page: a state that can be read, and an action for each thing that a user can do. */
export type Playground = Pick<StoreApi<PlaygroundState>, 'getState' | 'getInitialState' | 'subscribe'> &
  ActionsOf<LinkActions> &
  ActionsOf<EditActions> &
  ActionsOf<RunActions> &
  ActionsOf<ViewActions> &
  ActionsOf<LessonActions> &
  ActionsOf<CloseUpActions> &
  ActionsOf<HomeworkActions> &
  ActionsOf<DrawingActions> &
  ActionsOf<VisitActions>;

/** Nothing runs until it has been given a link to open. */
export function createPlayground(host: Host): Playground {
  const store = new Store((before) => {
    lecture.settle(before);
    runs.settle();
  });
  const runs: Runs = new Runs(store, host);
  const navigation = new Navigation(store, runs, host.prefersStillness);
  const lecture: Lecture = new Lecture(store, runs, navigation, host.loadCourse);
  const runActions = new RunActions(store, runs, navigation, lecture);
  const editActions = new EditActions(store, runs, navigation);
  const { getState, getInitialState, subscribe } = store.published;
  return {
    getState,
    getInitialState,
    subscribe,
    ...store.actionsOf(new LinkActions(store, navigation, runActions)),
    ...store.actionsOf(editActions),
    ...store.actionsOf(runActions),
    ...store.actionsOf(new ViewActions(store)),
    ...store.actionsOf(new LessonActions(store, runs, navigation, lecture)),
    ...store.actionsOf(new CloseUpActions(store, navigation)),
    ...store.actionsOf(new HomeworkActions(store, runs, navigation, lecture)),
    ...store.actionsOf(new DrawingActions(store, editActions, runActions)),
    ...store.actionsOf(new VisitActions(store, runs)),
  };
}
