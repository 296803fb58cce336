import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { usePlayground } from '../state/hooks';
import { playground } from '../state/page';

export function NoHomework(): ReactNode {
  const isLoading = usePlayground(({ lesson }) => lesson && !lesson.stop && !lesson.fault);
  if (isLoading) return null;
  return (
    <>
      <p>Open a lesson’s step that sets goals, such as one of the challenges.</p>
      <Button label="Show the lessons" tone="outlined" onClick={() => playground.openDialog('lessons')} />
    </>
  );
}
