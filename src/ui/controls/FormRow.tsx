import { Info } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { Alert } from './Alert';
import { Button } from './Button';

/** What a field's handler returns. A string says why it refused the value. */
export type Refusal = unknown;
export const messageOf = (refusal: Refusal): string | undefined => (typeof refusal === 'string' ? refusal : undefined);

interface FormRowProps {
  readonly label: string;
  readonly help?: string;
  readonly error?: string;
  children(id: string): ReactNode;
}

/** A labelled control, with its explanation one click away. */
export function FormRow({ label, help, error, children }: FormRowProps): ReactNode {
  const id = useId();
  const [isExplained, setExplained] = useState(false);
  return (
    <div className="field">
      <div className="field-name">
        <label htmlFor={id} title={help}>
          {label}
        </label>
        {help && (
          <Button
            icon={Info}
            label="Explain"
            aria-describedby={id}
            showLabel="never"
            className="explain"
            aria-expanded={isExplained}
            onClick={() => setExplained(!isExplained)}
          />
        )}
      </div>
      <div className="field-control">{children(id)}</div>
      {isExplained && <p className="note">{help}</p>}
      <Alert>{error}</Alert>
    </div>
  );
}
