import { Component, type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { Button } from './Button';
import { Notice } from './Notice';

interface BoundaryProps {
  readonly children: ReactNode;
  readonly meanwhile?: ReactNode;
  /** For a part that lies over the page: does without it. */
  onClose?(): void;
}

/** Holds a lazily loaded part of the page, so that its failure to load or draw leaves the run going. */
export class ErrorBoundary extends Component<BoundaryProps, { readonly error?: Error }> {
  override state: { readonly error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { meanwhile, children, onClose } = this.props;
    if (!this.state.error) return <Suspense fallback={meanwhile}>{children}</Suspense>;
    return (
      <Notice
        title="This part of the page could not be shown"
        actions={
          <>
            {onClose && <Button label="Close" tone="primary" onClick={onClose} />}
            <Button label="Reload the page" tone="outlined" onClick={() => location.reload()} />
          </>
        }
      >
        <p>{this.state.error.message}</p>
      </Notice>
    );
  }
}

/** A part that loads when it is first shown, inside a boundary of its own. */
export function lazyPart<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  boundary?: Omit<BoundaryProps, 'children'>,
): ComponentType<Props> {
  const Part = lazy(load);
  return (props) => (
    <ErrorBoundary {...boundary}>
      <Part {...props} />
    </ErrorBoundary>
  );
}
