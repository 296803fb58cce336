/** The lessons that this page can open. */
import type { CourseLesson } from '../../lessons/course';
import { stopOf } from '../../lessons/linked-lesson';
import { publishedCourse } from '../../lessons/published-course';
import { addressOf } from '../../offline/download';
import { COURSE_META } from '../../offline/release';
import type { Course } from '../../playground/lecture';
import { shelf } from './editor/shelf';

async function loadPublished(): Promise<CourseLesson[] | undefined> {
  const file = document.querySelector<HTMLMetaElement>(`meta[name=${COURSE_META}]`)?.content;
  return file ? publishedCourse((await import(/* @vite-ignore */ addressOf(file))).default) : undefined;
}

/** The course that the page was published with, if any. */
export const PUBLISHED: Promise<CourseLesson[] | undefined> = loadPublished();

export async function loadCourse(): Promise<Course> {
  const library = { published: await PUBLISHED, draftText: (id: string) => shelf.find(id)?.text };
  return { stopOf: (name, fragment) => stopOf(name, fragment, library) };
}
