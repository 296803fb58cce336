/** What a link says about a lesson. The page's first load has this, so it imports neither the course nor its reader. */
import { entriesOf } from '../setup/link/query';
import { readLink } from '../setup/link/read-link';
import { viewKeyNamed } from '../setup/link/view';

/** Where a lesson that is not of the course comes from: `text=` and its packed text, or `draft=` and its id in this browser. */
export const lessonFragmentIn = (link: string): string | undefined => /#((?:text|draft)=[\w-]*)/.exec(link)?.[1];

/** A student's name and reasoning, packed, in a link that was handed in. */
export const signatureIn = (link: string): string | undefined =>
  /(?:^|[&;])by=([\w-]*)/.exec(link.split('#')[1] ?? '')?.[1];

export const fragmentValue = (fragment: string | undefined, key: 'text' | 'draft'): string | undefined =>
  fragment?.startsWith(`${key}=`) ? fragment.slice(key.length + 1) : undefined;

/** Whether the link names a lesson's step and no experiment, and so stands for the step's own. */
export const namesStepAlone = (link: string): boolean =>
  readLink(link).view.lesson !== undefined && entriesOf(link).every(({ key }) => key === 'v' || viewKeyNamed(key));
