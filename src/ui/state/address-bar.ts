import { caseOf } from '../../cases/problem';
import { SCHEMES } from '../../numerics/schemes';
import type { Setup } from '../../setup/read-link';
import { writeLink } from '../../setup/write-link';
import { addressedLink, followLink, useSetup } from './setup-store';

/** Safari allows about 100 changes of address in 30 seconds. */
const WRITE_MILLISECONDS = 350;
/** A threshold's slider moves in many small steps. Those that follow each other this closely are one in the history. */
const MERGE_MILLISECONDS = 1500;

export const wholeLink = ({ experiment, view }: Setup): string =>
  `${location.origin}${location.pathname}?${writeLink(experiment, view)}`;

/** What Back should undo: the experiment and the lesson step, but not the view. */
const landmarks = ({ experiment, view }: Setup): string[] => [
  ...writeLink(experiment).split('&'),
  `lesson=${view.lesson}`,
];

function changedKeys(before: readonly string[], after: readonly string[]): string {
  const differing = [
    ...after.filter((pair) => !before.includes(pair)),
    ...before.filter((pair) => !after.includes(pair)),
  ];
  return [...new Set(differing.map((pair) => pair.split('=')[0]))].sort().join();
}

/** Keeps the address and the setup in step, both ways. */
export function followAddressBar(): () => void {
  let written = landmarks(useSetup.getState());
  let lastPush = { keys: '', time: 0 };
  let timer: number | undefined;

  const write = (): void => {
    timer = undefined;
    const setup = useSetup.getState();
    const { problem, panels } = setup.experiment;
    document.title = `${caseOf(problem).label}: ${panels.map(({ numerics }) => SCHEMES[numerics.scheme].label).join(', ')} · Shockscope`;
    // A faulty link stays as it came until the user has seen what is wrong with it.
    if (setup.complaints.length > 0) return;

    const keys = changedKeys(written, landmarks(setup));
    const merges =
      keys === lastPush.keys &&
      keys.split(',').every((key) => key.endsWith('Cut')) &&
      performance.now() - lastPush.time < MERGE_MILLISECONDS;
    written = landmarks(setup);
    if (keys) lastPush = { keys, time: performance.now() };
    try {
      history[keys && !merges ? 'pushState' : 'replaceState'](null, '', wholeLink(setup));
    } catch {
      // A sandboxed frame has no address of its own to keep.
    }
  };

  const travel = (): void => {
    followLink(addressedLink());
    written = landmarks(useSetup.getState());
    lastPush = { keys: '', time: 0 };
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
