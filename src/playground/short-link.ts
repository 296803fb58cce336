/** The shortest link that means the same. A shorter link makes a coarser QR code, which scans from further away. */
import { asks } from '../lessons/lesson';
import { fragmentValue } from '../lessons/lesson-link';
import { setupOf } from '../lessons/stops';
import { readLink } from '../setup/link/read-link';
import type { View } from '../setup/link/view';
import { stepAloneLink, writeLink } from '../setup/link/write-link';
import { sharedLink } from './links';
import { hasSimulation, type PlaygroundState } from './state';

function meaningOf(query: string): string | undefined {
  const { experiment, view, complaints } = readLink(query);
  return complaints.length === 0 ? writeLink(experiment, view) : undefined;
}

/** Leaves out each key that would take its value anyway. The case stays, since a link without an experiment means another thing. */
export function withoutDefaults(query: string): string {
  const meaning = meaningOf(query);
  if (meaning === undefined) return query;
  let pairs = query.split('&');
  for (const pair of pairs.filter((one) => !one.startsWith('case='))) {
    const rest = pairs.filter((other) => other !== pair);
    if (meaningOf(rest.join('&')) === meaning) pairs = rest;
  }
  return pairs.join('&');
}

/** How far a link to the step alone must go to open this view, if one can. */
function reachedFor({ lesson }: PlaygroundState, view: View): View['reached'] | undefined {
  if (!lesson?.stop || lesson.detour) return undefined;
  const { step } = lesson.stop;
  const opensAs = (isFinished: boolean): boolean =>
    (['paused', 'startAt', 'speed'] as const).every((key) => view[key] === setupOf(step, isFinished).view[key]);
  if (step.link === undefined || opensAs(false)) return 'question';
  return opensAs(true) && (lesson.phase === 'answers' || !asks(step)) ? 'answer' : undefined;
}

/** For others, with these changes to the view. A draft's step without a simulation has no link that others could open. */
export function shortestLink(state: PlaygroundState, changes: Partial<View>): string | undefined {
  const view = { ...state.view, ...changes };
  const [reached, fragment] = [reachedFor(state, view), state.lesson?.fragment];
  const stepAlone = reached && stepAloneLink(view, { lesson: view.lesson, reached });
  if (stepAlone && fragment === undefined) return stepAlone;
  if (hasSimulation(state.run)) return withoutDefaults(sharedLink(state, changes));
  return fragmentValue(fragment, 'text') === undefined ? undefined : `${stepAlone}#${fragment}`;
}
