import type { ReactNode } from 'react';
import { Field } from './Field';

interface SliderFieldProps {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly value: number;
  onChange(value: number): void;
}

export function SliderField({ label, onChange, ...range }: SliderFieldProps): ReactNode {
  return (
    <Field label={label}>
      {(id) => <input id={id} type="range" {...range} onChange={(event) => onChange(event.target.valueAsNumber)} />}
    </Field>
  );
}
