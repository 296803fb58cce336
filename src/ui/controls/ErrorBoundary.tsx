import { Component, type ReactNode, Suspense } from 'react';
import { Button } from './Button';
import { Notice } from './Notice';

interface BoundaryProps {
  readonly children: ReactNode;
  readonly meanwhile?: ReactNode;
}

/** Holds a lazily loaded part of the page, so that its failure to load or draw leaves the run going. */
export class ErrorBoundary extends Component<BoundaryProps, { readonly error?: Error }> {
  override state: { readonly error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return <Suspense fallback={this.props.meanwhile}>{this.props.children}</Suspense>;
    return (
      <Notice
        title="This part of the page could not be shown"
        actions={<Button label="Reload the page" tone="outlined" onClick={() => location.reload()} />}
      >
        <p>{this.state.error.message}</p>
      </Notice>
    );
  }
}
