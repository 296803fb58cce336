import { useEffect } from 'react';
import { caseOf, dimensionOf } from '../cases/problem';
import { IS_PREVIEW, tellEditor } from './lessons/preview/messages';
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

export const isPicture = ({ type }: File): boolean => type.startsWith('image/');

async function drop(files: readonly File[]): Promise<void> {
  const [file] = files;
  if (IS_PREVIEW) return tellEditor({ kind: 'drop', files });
  if (!isPicture(file) && !/\.(md|markdown)$/i.test(file.name))
    return playground.getState().lesson?.stop?.step.homework
      ? playground.openClassList(await (await import('../score/class-list/read-list')).readClassList(file, file.name))
      : dropOnProfile(file);
  if (playground.getState().view.hide.includes('lessons')) return;
  const { addPictureAsStep, openLessonFile } = await import('./lessons/editor/drafts');
  await (isPicture(file) ? addPictureAsStep(file) : openLessonFile(file));
}

/** Left alone, the browser would leave the page to show a dropped file. */
export function useFileDrops(): void {
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('dragover', (event) => event.preventDefault(), listening);
    addEventListener(
      'drop',
      (event) => {
        const files = [...(event.dataTransfer?.files ?? [])];
        if (files.length === 0 || event.defaultPrevented) return;
        event.preventDefault();
        drop(files).catch(({ message }: Error) =>
          playground.reportMishap(`${files[0].name} could not be opened`, message),
        );
      },
      listening,
    );
    return () => listening.abort();
  }, []);
}
