/** The links that stand for what is on show. Each is a query, without its question mark. */
import { isOver } from '../playback/run';
import { type Frame, reachOf } from '../playback/timeline';
import { type View, withoutRoom } from '../setup/link/view';
import { stepAloneLink, writeLink } from '../setup/link/write-link';
import { hasSimulation, type PlaygroundState, type RunState } from './state';
import { handInOnShow, isAsking, REACHED } from './step-phase';

type Moment = Pick<View, 'paused' | 'startAt'>;

const sixDigits = (time: number): number => Number(time.toPrecision(6));

/** A frame's time as a link gives it. Six digits pick the frame's own step, unless they round up past its very last moment. */
export function linkedTime(frame?: Frame): number {
  if (!frame) return 0;
  const time = sixDigits(frame.clock);
  return frame.panels.some((panel) => reachOf(panel) < time) ? sixDigits(frame.clock * (1 - 1e-5)) : time;
}

/** Whoever has stopped part way, and then makes a link, means that moment. */
export function pausedMoment({ phase, shown }: RunState): Moment | undefined {
  const startAt = linkedTime(shown);
  return startAt > 0 && phase === 'paused' ? { paused: true, startAt } : undefined;
}

/** For others, with these changes to the view. A lesson that is not built in is left out, since it may be long. */
export const sharedLink = ({ experiment, view, lesson }: PlaygroundState, changes: Partial<View> = {}): string =>
  writeLink(experiment, { ...view, ...changes, lesson: lesson?.fragment === undefined ? view.lesson : undefined });

/** For a new step of a lesson, which will be given in another room. */
export const stepLink = ({ experiment, view, run }: PlaygroundState): string =>
  writeLink(experiment, { ...withoutRoom(view), ...pausedMoment(run), lesson: undefined });

function momentOf({ experiment, run: { phase, shown } }: PlaygroundState): Partial<Moment> {
  if (phase === 'playing') return { paused: false };
  if (phase === 'hurrying' || !shown) return {};
  return { paused: true, startAt: isOver(shown) ? experiment.problem.tEnd : linkedTime(shown) };
}

/** For the address bar. In a lesson it holds the moment too, so that a reload does not lose the lecturer's place. */
export function addressLink(state: PlaygroundState): string {
  const { experiment, view, lesson } = state;
  if (!lesson) return writeLink(experiment, view);
  const progress = isAsking({ ...lesson, detour: undefined }) && {
    reached: REACHED[lesson.phase],
    guess: lesson.guess,
  };
  const query = hasSimulation(state.run)
    ? writeLink(experiment, { ...view, ...momentOf(state), ...progress })
    : stepAloneLink(view, { lesson: view.lesson, ...progress });
  const signature = handInOnShow(state)?.signature;
  const fragment = [lesson.fragment, signature && `by=${signature}`].filter(Boolean).join('&');
  return fragment ? `${query}#${fragment}` : query;
}
