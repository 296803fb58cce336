import { type ReactNode, useState } from 'react';
import { BadValue, readValue } from '../../setup/link/codecs';
import type { Key } from '../../setup/link/keys';
import { quote } from '../../setup/link/link-reader';
import { orFault } from '../../setup/link/or-fault';
import { FormRow, messageOf, type Refusal } from './FormRow';

interface NumberInputProps {
  readonly spec: Key<number>;
  readonly value: number | undefined;
  readonly placeholder?: string;
  /** Stands before the text box, as a slider does. */
  readonly children?: ReactNode;
  /** May return why the value is refused. */
  onCommit(value: number): Refusal;
  /** With this, an empty box is allowed. */
  onClear?(): unknown;
}

/** Takes numbers in every form that a link does. Text that is refused stays in the box, beside the reason. */
export function NumberInput({
  spec: { label, help, codec },
  value,
  placeholder,
  children,
  onCommit,
  onClear,
}: NumberInputProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; over: number | undefined; error?: string }>();
  const live = draft && draft.over === value ? draft : undefined;

  const objection = (text: string): string | undefined => {
    if (text.trim() === '' && onClear) return void (value !== undefined && onClear());
    const typed = orFault(BadValue, () => readValue(codec, text, `${label}: “${quote(text)}”`));
    if (typed instanceof BadValue) return typed.message;
    return typed === value ? undefined : messageOf(onCommit(typed));
  };
  const commit = (): void => {
    const error = live && objection(live.text);
    setDraft(live && error ? { ...live, error } : undefined);
  };

  return (
    <FormRow label={label} help={help} error={live?.error}>
      {(id) => (
        <>
          {children}
          <input
            id={id}
            type="text"
            autoComplete="off"
            spellCheck={false}
            value={live?.text ?? (value === undefined ? '' : codec.write(value))}
            placeholder={placeholder}
            aria-invalid={live?.error !== undefined}
            onChange={(event) => setDraft({ text: event.target.value, over: value })}
            onBlur={commit}
            onKeyDown={(event) => event.key === 'Enter' && commit()}
          />
        </>
      )}
    </FormRow>
  );
}
