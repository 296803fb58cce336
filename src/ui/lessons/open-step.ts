import { linkOfStep, neighbouringStep, type Place } from '../../lessons/course';
import { openLink, setView, useSetup } from '../state/setup-store';

/** The room's settings stay as they are from step to step. */
export function openLessonStep(place: Place): void {
  const { theme, present } = useSetup.getState().view;
  openLink(linkOfStep(place));
  setView({ theme, present });
}

export function turnPage(direction: 1 | -1): void {
  const { lesson } = useSetup.getState().view;
  const next = lesson && neighbouringStep(lesson, direction);
  if (next) openLessonStep(next);
}
