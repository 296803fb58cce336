import { useEffect, useRef } from 'react';
import type { Draft } from '../../../lessons/draft-shelf';
import { shelf } from './shelf';

/** Replaces a draft's text. A text box can undo only what was typed in it, so Ctrl+Z is taken over for these changes. */
export function useUndoableWrite({ id, text }: Draft): (next: string) => void {
  const changes = useRef<{ before: string; after: string }[]>([]).current;
  useEffect(() => {
    const undo = (event: KeyboardEvent): void => {
      const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
      const last = changes.at(-1);
      if (!isUndo || last?.after !== text) return;
      event.preventDefault();
      changes.pop();
      shelf.write(id, last.before);
    };
    addEventListener('keydown', undo);
    return () => removeEventListener('keydown', undo);
  }, [id, text, changes]);
  return (next) => {
    changes.push({ before: text, after: next });
    shelf.write(id, next);
  };
}
