import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from './Button';

export function Copyable({ label, text }: { readonly label: string; readonly text: string }): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<string>();
  const copy = async (): Promise<void> => {
    // Where the clipboard is refused, the text is at least selected.
    box.current?.select();
    await navigator.clipboard?.writeText(text).then(
      () => setCopied(text),
      () => undefined,
    );
  };
  return (
    <div className="stack tight">
      <div className="row spread">
        <h3>{label}</h3>
        <Button
          icon={copied === text ? Check : Copy}
          label={copied === text ? 'Copied' : `Copy ${label.toLowerCase()}`}
          tone="outlined"
          onClick={copy}
        />
      </div>
      <textarea ref={box} aria-label={label} readOnly rows={3} value={text} />
    </div>
  );
}
