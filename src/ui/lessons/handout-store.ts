import { create } from 'zustand';
import type { Lesson } from '../../lessons/lesson';
import { openDialog } from '../state/page-store';

export const useHandout = create<{ readonly lesson?: Lesson }>(() => ({}));

export function openHandout(lesson: Lesson): void {
  useHandout.setState({ lesson });
  openDialog('handout');
}
