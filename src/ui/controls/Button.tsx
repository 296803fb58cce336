import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  readonly label: string;
  /** `narrow` drops the label where the page is narrow; `never` keeps it for screen readers and the tooltip. */
  readonly showLabel?: 'always' | 'narrow' | 'never';
  readonly shortcut?: string;
  readonly tone?: 'quiet' | 'outlined' | 'primary';
}

export function Button({
  icon: Icon,
  label,
  showLabel = 'always',
  shortcut,
  tone = 'quiet',
  className = '',
  ...rest
}: ButtonProps): ReactNode {
  const tooltip = shortcut ? `${label} (${shortcut})` : showLabel === 'always' ? undefined : label;
  return (
    <button
      type="button"
      className={`button ${tone} label-${showLabel} ${className}`}
      aria-label={label}
      title={tooltip}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      <span>{label}</span>
    </button>
  );
}
