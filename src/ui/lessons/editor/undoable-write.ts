import { useEffect, useRef } from 'react';
import { wordsOf, writeWords } from './drafts';

/** Replaces a draft's words. A text box can undo only what was typed in it, so Ctrl+Z is taken over for these changes. */
export function useUndoableWrite(id: string): (next: string) => void {
  const changes = useRef<{ before: string; after: string }[]>([]).current;
  useEffect(() => {
    const undo = (event: KeyboardEvent): void => {
      const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
      const last = changes.at(-1);
      if (!isUndo || last?.after !== wordsOf(id)) return;
      event.preventDefault();
      changes.pop();
      writeWords(id, last.before);
    };
    addEventListener('keydown', undo);
    return () => removeEventListener('keydown', undo);
  }, [id, changes]);
  return (next) => {
    changes.push({ before: wordsOf(id), after: next });
    writeWords(id, next);
  };
}
