/** What a link says about a lesson. The page's first load has this, so it imports neither the course nor its reader. */
import { entriesOf } from '../setup/link/query';
import { readLink } from '../setup/link/read-link';
import { viewKeyNamed } from '../setup/link/view';

/** The text of a lesson that is not built in, as the link's fragment carries it. */
export const packedLessonIn = (link: string): string | undefined => /#text=([\w-]*)/.exec(link)?.[1];

/** Whether the link names a lesson's step and no experiment, and so stands for the step's own. */
export const namesStepAlone = (link: string): boolean =>
  readLink(link).view.lesson !== undefined && entriesOf(link).every(({ key }) => key === 'v' || viewKeyNamed(key));
