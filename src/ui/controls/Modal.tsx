import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { playground } from '../state/page';
import { Button } from './Button';

interface ModalProps {
  readonly title: string;
  readonly description: string;
  readonly width?: 'narrow' | 'wide';
  readonly children: ReactNode;
}

export function Modal({ title, description, width = 'narrow', children }: ModalProps): ReactNode {
  // A key may open a dialog too, so there is no fixed trigger to hand the focus back to.
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  return (
    <Dialog.Root open onOpenChange={playground.closeDialog}>
      <Dialog.Portal>
        <Dialog.Overlay className="scrim" />
        <Dialog.Content className={`modal ${width}`} onCloseAutoFocus={() => opener?.focus()}>
          <div className="modal-head">
            <div>
              <Dialog.Title>{title}</Dialog.Title>
              <Dialog.Description className="note">{description}</Dialog.Description>
            </div>
            <Dialog.Close asChild>
              <Button icon={X} label="Close" showLabel="never" />
            </Dialog.Close>
          </div>
          <div className="modal-body">{children}</div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
