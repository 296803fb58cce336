import { useMemo } from 'react';
import { create } from 'zustand';
import type { Homework } from '../../score/homework/homework';
import { Notebook, notebookKey } from '../../score/homework/notebook';

/** Kept for the visit, which is all that a blocked store leaves. */
const notebooks = new Map<string, Notebook>();
const useChanges = create(() => ({ count: 0 }));
const countChange = (): void => useChanges.setState(({ count }) => ({ count: count + 1 }));

/** Renders again whenever a notebook changes. */
export function useNotebook(homework: Homework): Notebook {
  useChanges();
  const key = useMemo(() => notebookKey(homework), [homework]);
  if (!notebooks.has(key)) notebooks.set(key, new Notebook(key, () => localStorage, countChange));
  return notebooks.get(key) as Notebook;
}
