import type { ReactNode } from 'react';
import { FormRow } from './FormRow';

interface SliderInputProps {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly value: number;
  onChange(value: number): void;
}

export function SliderInput({ label, onChange, ...range }: SliderInputProps): ReactNode {
  return (
    <FormRow label={label}>
      {(id) => <input id={id} type="range" {...range} onChange={(event) => onChange(event.target.valueAsNumber)} />}
    </FormRow>
  );
}
