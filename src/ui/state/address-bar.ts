import { caseOf } from '../../cases/problem';
import type { Setup } from '../../setup/link/read-link';
import type { View } from '../../setup/link/view';
import { writeLink } from '../../setup/link/write-link';
import { schemeLabel } from '../../setup/model/presets';
import { differInThresholdsAlone } from '../../setup/model/tuning';
import { addressedLink, followLink, useSetup } from './setup-store';

/** Safari allows about 100 changes of address in 30 seconds. */
const WRITE_MILLISECONDS = 350;
/** A threshold's slider moves in many small steps. Those that follow each other this closely are one in the history. */
const MERGE_MILLISECONDS = 1500;

export const addressOf = (query: string, packedLesson?: string): string =>
  `${location.origin}${location.pathname}?${query}${packedLesson === undefined ? '' : `#text=${packedLesson}`}`;

/** The address of what is on show, with these changes to its view. A lesson that is not built in is left out, since it may be long. */
export function currentLink(changes: Partial<View> = {}): string {
  const { experiment, view, packedLesson } = useSetup.getState();
  const lesson = packedLesson === undefined ? view.lesson : undefined;
  return addressOf(writeLink(experiment, { ...view, ...changes, lesson }));
}

/** What Back should undo: the experiment and the lesson step, but not the view. */
const landmarkOf = ({ experiment, view }: Setup): string => `${writeLink(experiment)}&lesson=${view.lesson}`;

/** Keeps the address and the setup in step, both ways. */
export function followAddressBar(): () => void {
  let written = useSetup.getState();
  let lastTuning = -Infinity;
  let timer: number | undefined;

  const write = (): void => {
    timer = undefined;
    const setup = useSetup.getState();
    const { problem, panels } = setup.experiment;
    document.title = `${caseOf(problem).label}: ${panels.map(({ numerics }) => schemeLabel(numerics.scheme)).join(', ')} · Shockscope`;
    // A faulty link stays as it came until the user has seen what is wrong with it.
    if (setup.complaints.length > 0 || setup.awaitsStep) return;

    const hasMoved = !written.awaitsStep && landmarkOf(setup) !== landmarkOf(written);
    const isTuning =
      setup.view.lesson === written.view.lesson && differInThresholdsAlone(setup.experiment, written.experiment);
    const merges = isTuning && performance.now() - lastTuning < MERGE_MILLISECONDS;
    written = setup;
    if (hasMoved) lastTuning = isTuning ? performance.now() : -Infinity;
    try {
      const { experiment, view, packedLesson } = setup;
      const address = addressOf(writeLink(experiment, view), view.lesson && packedLesson);
      history[hasMoved && !merges ? 'pushState' : 'replaceState'](null, '', address);
    } catch {
      // A sandboxed frame has no address of its own to keep.
    }
  };

  const travel = (): void => {
    followLink(addressedLink());
    written = useSetup.getState();
    lastTuning = -Infinity;
  };

  write();
  addEventListener('popstate', travel);
  const stop = useSetup.subscribe(() => {
    timer ??= window.setTimeout(write, WRITE_MILLISECONDS);
  });
  return () => {
    stop();
    clearTimeout(timer);
    removeEventListener('popstate', travel);
  };
}
