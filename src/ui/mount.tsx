import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { ErrorBoundary } from './controls/ErrorBoundary';
import { Notice } from './controls/Notice';

export function mount(hasSimd: boolean): void {
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      {hasSimd ? (
        <ErrorBoundary>
          <App />
        </ErrorBoundary>
      ) : (
        <Notice title="WebAssembly SIMD is missing">
          <p>
            Shockscope’s solver needs it. Use a current Chrome, Edge, Firefox or Safari, and leave any lockdown mode.
          </p>
        </Notice>
      )}
    </StrictMode>,
  );
}
