import type { ComponentProps, ReactNode } from 'react';

/** The name of each value. */
export type Options<T extends string> = Readonly<Partial<Record<T, string>>> | readonly (readonly [T, string])[];

interface SelectProps<T extends string> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  readonly value: T;
  readonly options: Options<T>;
  onChange(value: T): void;
}

export function Select<T extends string>({ value, options, onChange, ...rest }: SelectProps<T>): ReactNode {
  const entries: readonly (readonly string[])[] = Array.isArray(options) ? options : Object.entries(options);
  return (
    <select value={value} onChange={(event) => onChange(event.target.value as T)} {...rest}>
      {entries.map(([option, label]) => (
        <option key={option} value={option}>
          {label}
        </option>
      ))}
    </select>
  );
}
