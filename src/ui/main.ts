import '@fontsource-variable/inter';
// All features build on these two style sheets, so they come before each one's own.
import './app.css';
import './controls/controls.css';
import { installServiceWorker } from '../offline/install';
import { BROWSER } from '../playback/machine';
import { followAddressBar } from '../playground/address-bar';
import { OPENING_LINK } from '../setup/examples/opening';
import { IS_PREVIEW } from './lessons/preview/messages';
import { ADDRESS_BAR, addressedLink } from './state/address-bar';
import { playground } from './state/page';

/** A module whose one function returns `i8x16.splat(0)`. */
const SIMD_PROBE = '\0asm\x01\0\0\0\x01\x05\x01`\0\x01{\x03\x02\x01\0\n\b\x01\x06\0A\0\xfd\x0f\v';
const hasSimd = globalThis.WebAssembly?.validate(Uint8Array.from(SIMD_PROBE, (byte) => byte.charCodeAt(0)));

// The workers assemble their kernels while React and three.js load.
if (hasSimd && !IS_PREVIEW) {
  playground.openLink(addressedLink() || OPENING_LINK);
  followAddressBar(playground, ADDRESS_BAR, BROWSER.clock);
}
import('./mount').then(
  ({ mount }) => mount(hasSimd),
  () => document.body.prepend('Shockscope could not be loaded. Check the connection, and reload.'),
);

if (import.meta.env.PROD && !IS_PREVIEW) installServiceWorker();
