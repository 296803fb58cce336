/** The lessons that this page can open. */
import { stopOf } from '../../lessons/linked-lesson';
import type { Course } from '../../playground/lecture';
import { shelf } from './editor/shelf';

export async function loadCourse(): Promise<Course> {
  const library = { draftText: (id: string) => shelf.find(id)?.text };
  return { stopOf: (name, fragment) => stopOf(name, fragment, library) };
}
