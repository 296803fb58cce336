import type { ReactNode } from 'react';

/** Says what has gone wrong, and is read out as it appears. Without words it is nothing. */
export function Alert({ children }: { readonly children: ReactNode }): ReactNode {
  if (!children) return null;
  return (
    <p className="error" role="alert">
      {children}
    </p>
  );
}
