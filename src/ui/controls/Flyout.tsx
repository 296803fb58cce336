import { cloneElement, lazy, type ReactNode, useState } from 'react';
import { ErrorBoundary } from './ErrorBoundary';
import type { FlyoutProps } from './OpenedFlyout';

const OpenedFlyout = lazy(() => import('./OpenedFlyout'));

/** A plain button until its first click, so that the first frame does not wait for the popover's code. */
export function Flyout(props: FlyoutProps): ReactNode {
  const [wasOpened, setOpened] = useState(false);
  const closed = cloneElement(props.trigger, {
    'aria-haspopup': 'dialog',
    'aria-expanded': false,
    onClick: () => setOpened(true),
  });
  return wasOpened ? (
    <ErrorBoundary meanwhile={closed}>
      <OpenedFlyout {...props} />
    </ErrorBoundary>
  ) : (
    closed
  );
}
