/** The course that `shockscope publish` puts into a page. */
import type { CourseLesson } from './course';
import { readLesson } from './read-lesson';

/** Links know a step by its name alone, so one whose name is taken gets its lesson's number, as in `lesson-2-step-1`. */
export function publishedCourse(sources: readonly string[]): CourseLesson[] {
  const taken = new Set<string>();
  return sources.map((source, index) => {
    const lesson = readLesson(source);
    const isFree = (name: string): boolean => !taken.has(name) && lesson.steps.every((step) => step.name !== name);
    const steps = lesson.steps.map((step, position) => {
      let { name } = step;
      if (taken.has(name)) name = `lesson-${index + 1}-${name}`.slice(0, 60);
      for (let number = position + 1; name !== step.name && !isFree(name); number++)
        name = `lesson-${index + 1}-${number}`;
      taken.add(name);
      return { ...step, name };
    });
    return { ...lesson, steps, source };
  });
}
