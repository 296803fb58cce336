import { useMemo } from 'react';
import { BadLesson } from '../../lessons/lesson';
import { fragmentValue } from '../../lessons/lesson-link';
import { textIn } from '../../lessons/linked-lesson';
import { withoutUnusedPictures } from '../../lessons/picture-data';
import { usePlayground } from '../state/hooks';
import { useDrafts } from './editor/shelf';

/** The text of the lesson on show, if it came in a link and is none of the user's drafts. */
export function useOthersText(): string | undefined {
  const fragment = usePlayground(({ lesson }) => lesson?.fragment);
  const drafts = useDrafts((state) => state.drafts);
  return useMemo(() => {
    const text = fragment && fragmentValue(fragment, 'text') !== undefined ? textIn(fragment) : undefined;
    return text instanceof BadLesson || drafts.some((draft) => withoutUnusedPictures(draft.text) === text)
      ? undefined
      : text;
  }, [fragment, drafts]);
}
