/** What a link says about a lesson. The page's first load has this, so it imports neither the course nor its reader. */
import { entriesOf } from '../setup/link/query';
import { readLink } from '../setup/link/read-link';
import { viewKeyNamed } from '../setup/link/view';
import { MAX_LINK_LENGTH } from '../setup/model/limits';

const PACKED_LESSON = /#text=([\w-]*)/;

/** The text of a lesson that is not built in, as the link's fragment carries it. */
export const packedLessonIn = (link: string): string | undefined => PACKED_LESSON.exec(link)?.[1];

/** What is left for `readLink`. A lesson has a limit of its own, and must not count towards that of the link. */
export const withoutPackedLesson = (link: string): string => link.replace(PACKED_LESSON, '#');

/** Whether the link names a lesson's step and no experiment, and so stands for the step's own. */
export function namesStepAlone(whole: string): boolean {
  const link = withoutPackedLesson(whole);
  return (
    link.length <= MAX_LINK_LENGTH &&
    entriesOf(link).every(({ key }) => key === 'v' || viewKeyNamed(key)) &&
    readLink(link).view.lesson !== undefined
  );
}
