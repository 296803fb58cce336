import type { ReactNode } from 'react';

interface CheckboxProps {
  readonly label: string;
  readonly checked: boolean;
  readonly disabled?: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, checked, disabled, onChange }: CheckboxProps): ReactNode {
  return (
    <label className="checkbox">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}

/** A list with an item put in or taken out, in the order of `all`. */
export const toggled = <T,>(all: readonly T[], chosen: readonly T[], item: T, isIn: boolean): T[] =>
  all.filter((other) => (other === item ? isIn : chosen.includes(other)));
