/** Undo and redo of changes to the experiment. */
import type { Setup } from '../../setup/link/read-link';
import { writeLink } from '../../setup/link/write-link';
import { changeExperiment, useSetup } from './setup-store';

const MOST_STEPS = 200;

const past: Setup[] = [];
const future: Setup[] = [];
let isTravelling = false;

/** From now on, every change to the experiment can be undone. Returns what stops that. */
export function rememberChanges(): () => void {
  return useSetup.subscribe(({ experiment }, before) => {
    if (isTravelling || experiment === before.experiment || writeLink(experiment) === writeLink(before.experiment))
      return;
    past.push(before);
    if (past.length > MOST_STEPS) past.shift();
    future.length = 0;
  });
}

function travel(from: Setup[], to: Setup[]): void {
  const target = from.pop();
  if (!target) return;
  const current = useSetup.getState();
  const { present, theme, lesson } = current.view;
  // A view's zoom, range and face belong to its flow, so they come back only with another flow or lesson step.
  const isElsewhere =
    target.experiment.problem.case !== current.experiment.problem.case || target.view.lesson !== lesson;
  to.push(current);
  isTravelling = true;
  changeExperiment(target.experiment, isElsewhere ? { ...target.view, present, theme } : {});
  isTravelling = false;
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);
