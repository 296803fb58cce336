import { type ReactNode, useState } from 'react';
import { Field, messageOf, type Refusal } from './Field';
import { Select } from './Select';

interface ChoiceFieldProps<T extends string> {
  readonly spec: { readonly label: string; readonly help?: string };
  readonly value: T;
  readonly options: Readonly<Partial<Record<T, string>>>;
  /** May return why the choice is refused. */
  onChange(value: T): Refusal;
}

export function ChoiceField<T extends string>({ spec, value, options, onChange }: ChoiceFieldProps<T>): ReactNode {
  const [error, setError] = useState<string>();
  return (
    <Field label={spec.label} help={spec.help} error={error}>
      {(id) => (
        <Select id={id} value={value} options={options} onChange={(chosen) => setError(messageOf(onChange(chosen)))} />
      )}
    </Field>
  );
}
