import type { ReactNode } from 'react';

interface NoticeProps {
  readonly title: string;
  readonly children: ReactNode;
  readonly actions?: ReactNode;
}

/** Something that the user must know before going on. */
export function Notice({ title, children, actions }: NoticeProps): ReactNode {
  return (
    <div className="notice" role="alert">
      <h2>{title}</h2>
      {children}
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}
