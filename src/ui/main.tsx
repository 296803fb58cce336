import '@fontsource-variable/inter';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/stage.css';
import './styles/panes.css';
import './styles/dialogs.css';
import './styles/small-screens.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { installServiceWorker } from '../offline/install';
import { App } from './App';
import { Notice } from './controls/Notice';

/** A module whose one function returns `i8x16.splat(0)`. */
const SIMD_PROBE = Uint8Array.of(
  0,
  97,
  115,
  109,
  1,
  0,
  0,
  0,
  1,
  5,
  1,
  96,
  0,
  1,
  123,
  3,
  2,
  1,
  0,
  10,
  8,
  1,
  6,
  0,
  65,
  0,
  253,
  15,
  11,
);
const hasSimd = globalThis.WebAssembly?.validate(SIMD_PROBE);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    {hasSimd ? (
      <App />
    ) : (
      <Notice title="WebAssembly SIMD is missing">
        <p>Shockscope’s solver needs it. Use a current Chrome, Edge, Firefox or Safari, and leave any lockdown mode.</p>
      </Notice>
    )}
  </StrictMode>,
);

if (import.meta.env.PROD) installServiceWorker();
