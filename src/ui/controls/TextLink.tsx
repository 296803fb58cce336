import type { ComponentProps, ReactNode } from 'react';

/** A button that looks like a link, and can stand inside a sentence. */
export function TextLink(props: Omit<ComponentProps<'button'>, 'className'>): ReactNode {
  return <button type="button" className="text-link" {...props} />;
}
