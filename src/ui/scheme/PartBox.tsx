import type { ReactNode } from 'react';
import { NUMERICS_KEYS, type NumericsKey } from '../../setup/link/numerics-keys';
import { Select } from '../controls/Select';

interface PartBoxProps {
  readonly name: NumericsKey;
  readonly value: string;
  /** What the chosen part does. */
  readonly sentence: ReactNode;
  readonly children?: ReactNode;
  onChange(value: string): void;
}

/** A part that all waves pass through. */
export function PartBox({ name, value, sentence, children, onChange }: PartBoxProps): ReactNode {
  const { label, options = {} } = NUMERICS_KEYS[name];
  return (
    <div className="part">
      <div className="part-choice">
        <strong>{label}</strong>
        <Select<string> value={value} aria-label={label} options={options} onChange={onChange} />
      </div>
      <p className="note">{sentence}</p>
      {children}
    </div>
  );
}
