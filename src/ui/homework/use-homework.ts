import type { Step } from '../../lessons/lesson';
import type { Homework } from '../../score/homework/homework';
import { useStep } from '../state/hooks';

/** The step on show, if it has goals. */
export function useHomework(): { step: Step; homework: Homework } | undefined {
  const step = useStep();
  return step?.homework && { step, homework: step.homework };
}
