import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';

interface FlyoutProps {
  readonly label: string;
  readonly trigger: ReactNode;
  readonly children: ReactNode;
}

export function Flyout({ label, trigger, children }: FlyoutProps): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="flyout" aria-label={label} align="start" sideOffset={4} collisionPadding={8}>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
