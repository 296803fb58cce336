import { create } from 'zustand';
import { OPENING_LINK } from '../../setup/examples/opening';
import { entriesOf } from '../../setup/link/query';
import { type LinkReading, readLink } from '../../setup/link/read-link';
import { type View, viewKeyNamed } from '../../setup/link/view';
import { writeLink } from '../../setup/link/write-link';
import type { Experiment } from '../../setup/model/experiment';

export interface SetupState extends LinkReading {
  /** Counts starts. The run is replaced whenever it changes. */
  readonly start: number;
  readonly startsPaused: boolean;
  /** The experiment whose cost the user has agreed to. */
  readonly approved?: Experiment;
  /** The link names a lesson's step and no experiment, so nothing runs until the step's own has been looked up. */
  readonly awaitsStep: boolean;
  /** The text of a lesson that is not built in, as the link's fragment carries it. */
  readonly packedLesson?: string;
}

const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

const packedLessonIn = (link: string): string | undefined => /#text=([\w-]*)/.exec(link)?.[1];

/** A link with a fault opens paused, so that what stands in for the fault is never run unseen. */
function opened(link: string, start: number): SetupState {
  const reading = readLink(link);
  const isFaulty = reading.complaints.length > 0;
  return {
    ...reading,
    start,
    startsPaused: reading.view.paused || isFaulty || prefersStillness(),
    awaitsStep:
      reading.view.lesson !== undefined && entriesOf(link).every(({ key }) => key === 'v' || viewKeyNamed(key)),
    packedLesson: packedLessonIn(link),
  };
}

/** A chat app's `&#38;` makes the browser take the rest of the query for a fragment. */
export const addressedLink = (): string =>
  location.search + (location.search.endsWith('&') || packedLessonIn(location.hash) !== undefined ? location.hash : '');

export const useSetup = create<SetupState>(() => opened(addressedLink() || OPENING_LINK, 0));

export const useView = (): View => useSetup((state) => state.view);
export const useExperiment = (): Experiment => useSetup((state) => state.experiment);

export function openLink(link: string): void {
  useSetup.setState(({ start }) => opened(link, start + 1));
}

/** Opens a link, but lets the run go on if the link differs in its view alone. */
export function followLink(link: string): void {
  const { experiment, view } = useSetup.getState();
  const next = readLink(link);
  const isSameRun =
    writeLink(next.experiment) === writeLink(experiment) &&
    next.view.startAt === view.startAt &&
    next.view.paused === view.paused;
  if (isSameRun && next.complaints.length === 0)
    useSetup.setState({ view: next.view, packedLesson: packedLessonIn(link) });
  else openLink(link);
}

export function setView(changes: Partial<View>): void {
  useSetup.setState(({ view }) => ({ view: { ...view, ...changes } }));
}

export function restart(startsPaused = prefersStillness()): void {
  useSetup.setState(({ start, view }) => ({
    start: start + 1,
    startsPaused,
    view: { ...view, paused: false, startAt: 0 },
  }));
}

/** Restarts with a changed experiment, or returns why not. It is checked as its link would be. */
export function changeExperiment(changed: Experiment, viewChanges: Partial<View> = {}): string | undefined {
  const { experiment, complaints } = readLink(writeLink(changed));
  if (complaints.length > 0) return complaints.join(' ');
  useSetup.setState({ experiment, complaints });
  setView(viewChanges);
  restart();
  return undefined;
}
