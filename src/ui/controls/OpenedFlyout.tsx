import { Popover } from 'radix-ui';
import type { ComponentProps, ReactElement, ReactNode } from 'react';

export interface FlyoutProps {
  readonly label: string;
  readonly trigger: ReactElement<ComponentProps<'button'>>;
  readonly children: ReactNode;
}

export default function OpenedFlyout({ label, trigger, children }: FlyoutProps): ReactNode {
  return (
    <Popover.Root defaultOpen>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="flyout" aria-label={label} align="start" sideOffset={4} collisionPadding={8}>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
