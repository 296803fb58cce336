import { type ComponentProps, type ReactNode, useRef } from 'react';
import { Button } from './Button';

interface FileButtonProps extends Omit<ComponentProps<typeof Button>, 'onClick'> {
  onFile(file: File): Promise<void>;
}

/** A button that opens the system's file picker. */
export function FileButton({ onFile, ...button }: FileButtonProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        hidden
        onChange={async ({ target }) => {
          if (target.files?.[0]) await onFile(target.files[0]);
          // The same file can then be chosen again, once it has been mended.
          target.value = '';
        }}
      />
    </>
  );
}
