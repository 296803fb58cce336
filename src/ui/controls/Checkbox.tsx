import type { ReactNode } from 'react';

interface CheckboxProps {
  readonly label: string;
  readonly checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): ReactNode {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

/** A list with an item put in or taken out, in the order of `all`. */
export const toggled = <T,>(all: readonly T[], chosen: readonly T[], item: T, isIn: boolean): T[] =>
  all.filter((other) => (other === item ? isIn : chosen.includes(other)));
