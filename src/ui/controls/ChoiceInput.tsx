import { type ReactNode, useState } from 'react';
import { FormRow, messageOf, type Refusal } from './FormRow';
import { type Options, Select } from './Select';

interface ChoiceInputProps<T extends string> {
  readonly spec: { readonly label: string; readonly help?: string };
  readonly value: T;
  readonly options: Options<T>;
  /** May return why the choice is refused. */
  onChange(value: T): Refusal;
}

export function ChoiceInput<T extends string>({ spec, value, options, onChange }: ChoiceInputProps<T>): ReactNode {
  const [error, setError] = useState<string>();
  return (
    <FormRow label={spec.label} help={spec.help} error={error}>
      {(id) => (
        <Select id={id} value={value} options={options} onChange={(chosen) => setError(messageOf(onChange(chosen)))} />
      )}
    </FormRow>
  );
}
