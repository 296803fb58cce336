import { useEffect } from 'react';
import { caseOf, dimensionOf } from '../cases/problem';
import { playground } from './state/page';

/** A table that misses every chart goes onto the profile. */
async function dropOnProfile(file: File): Promise<void> {
  const {
    experiment: { problem },
    view,
  } = playground.getState();
  if (view.hide.includes('tools')) return;
  const line =
    dimensionOf(problem) === 1 ? undefined : (view.line ?? caseOf(problem).profile?.line ?? [0, 0.5, 1, 0.5]);
  playground.setView({ dock: 'probe', face: undefined, solid: 'slice', line });
  await (await import('./charts/references')).loadReference(
    { id: 'profile', quantities: { x: 'x', y: view.field } },
    file,
  );
}

async function dropLesson(file: File): Promise<void> {
  if (playground.getState().view.hide.includes('lessons')) return;
  await (await import('./lessons/editor/drafts')).openLessonFile(file);
}

/** Left alone, the browser would leave the page to show a dropped file. */
export function useFileDrops(): void {
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('dragover', (event) => event.preventDefault(), listening);
    addEventListener(
      'drop',
      (event) => {
        const file = event.dataTransfer?.files[0];
        if (!file || event.defaultPrevented) return;
        event.preventDefault();
        void (/\.(md|markdown)$/i.test(file.name) ? dropLesson(file) : dropOnProfile(file));
      },
      listening,
    );
    return () => listening.abort();
  }, []);
}
