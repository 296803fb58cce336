import type { LucideIcon } from 'lucide-react';
import { ToggleGroup } from 'radix-ui';
import type { ReactNode } from 'react';

export interface Segment<T> {
  readonly value: T;
  readonly label: string;
  /** With an icon, the label shows only while it is chosen, on a wide page. */
  readonly icon?: LucideIcon;
  readonly disabled?: boolean;
}

interface SegmentsProps<T> {
  readonly label: string;
  readonly value: T;
  readonly segments: readonly Segment<T>[];
  onChange(value: T): void;
}

/** A row of buttons of which exactly one is chosen. */
export function Segments<T extends string>({ label, value, segments, onChange }: SegmentsProps<T>): ReactNode {
  return (
    <ToggleGroup.Root
      type="single"
      className="segments"
      aria-label={label}
      value={value}
      onValueChange={(chosen) => chosen && onChange(chosen as T)}
    >
      {segments.map(({ value: option, label: name, icon: Icon, disabled }) => (
        <ToggleGroup.Item
          key={option}
          value={option}
          disabled={disabled}
          aria-label={name}
          title={Icon && name}
          className={`button ${Icon ? 'label-wide' : ''}`}
        >
          {Icon && <Icon aria-hidden />}
          <span>{name}</span>
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
