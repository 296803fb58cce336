import type { Clock } from '../playback/machine';
import { isSameExperiment } from '../setup/link/write-link';
import { differInRowAlone } from '../setup/model/close-up';
import { differInThresholdsAlone } from '../setup/model/tuning';
import { addressLink } from './links';
import type { Playground } from './playground';
import type { PlaygroundState } from './state';

/** Safari allows about 100 changes of address in 30 seconds. */
const WRITE_MILLISECONDS = 350;
/** A threshold's slider and a dragged bar move in many small steps. Those that follow each other this closely are one in the history. */
const MERGE_MILLISECONDS = 1500;

/** The browser's history, in links. */
export interface AddressBar {
  push(link: string): void;
  replace(link: string): void;
  /** Back or Forward has led to a link. */
  onTravel(listener: (link: string) => void): void;
}

/** A faulty link stays as it came until the user has seen what is wrong with it, and a step's until it has been looked up. */
const isWritable = ({ complaints, lesson }: PlaygroundState): boolean =>
  complaints.length === 0 && (!lesson || lesson.stop !== undefined || lesson.fault !== undefined);

/** Keeps the address and the playground in step, both ways. Back undoes a change of experiment or of step, but not of view. */
export function followAddressBar(playground: Playground, bar: AddressBar, clock: Clock): void {
  /** What the address last stood for, if it has been written since it was opened. */
  let written: { state: PlaygroundState; link?: string } | undefined;
  let lastTuning = -Infinity;
  let isDue = false;

  const write = (): void => {
    isDue = false;
    const state = playground.getState();
    if (!isWritable(state)) return;
    const [before, link] = [written?.state ?? state, addressLink(state)];
    const isSameStep = state.view.lesson === before.view.lesson;
    const hasMoved = !isSameStep || !isSameExperiment(state.experiment, before.experiment);
    const isTuning =
      isSameStep &&
      [differInThresholdsAlone, differInRowAlone].some((differ) => differ(state.experiment, before.experiment));
    const merges = isTuning && clock.now() - lastTuning < MERGE_MILLISECONDS;
    if (hasMoved) lastTuning = isTuning ? clock.now() : -Infinity;
    if (link !== written?.link) bar[hasMoved && !merges ? 'push' : 'replace'](link);
    written = { state, link };
  };

  const arrive = (): void => {
    const state = playground.getState();
    // The step's own experiment will take the place of this entry, and not follow it.
    written = state.lesson && !state.lesson.stop ? undefined : { state };
    lastTuning = -Infinity;
  };

  arrive();
  write();
  bar.onTravel((link) => {
    playground.followLink(link);
    arrive();
  });
  playground.subscribe(() => {
    if (!isDue) void clock.sleep(WRITE_MILLISECONDS).then(write);
    isDue = true;
  });
}
