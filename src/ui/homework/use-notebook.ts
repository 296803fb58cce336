import { useMemo } from 'react';
import { create } from 'zustand';
import type { Homework } from '../../score/homework/homework';
import { Notebook, notebookKey, type Work } from '../../score/homework/notebook';

/** Kept for the visit, which is all that a blocked store leaves. */
const notebooks = new Map<string, Notebook>();
const useChanges = create(() => ({ count: 0 }));

export interface OpenNotebook extends Work {
  readonly isSaved: boolean;
  change(act: (notebook: Notebook) => void): void;
}

export function useNotebook(homework: Homework): OpenNotebook {
  useChanges();
  const [notebook, change] = useMemo(() => {
    const key = notebookKey(homework);
    const own = notebooks.get(key) ?? new Notebook(key, () => localStorage);
    notebooks.set(key, own);
    const changeOwn: OpenNotebook['change'] = (act) => {
      act(own);
      useChanges.setState(({ count }) => ({ count: count + 1 }));
    };
    return [own, changeOwn];
  }, [homework]);
  return { ...notebook.work, isSaved: notebook.isSaved, change };
}
