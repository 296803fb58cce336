/** The response headers under which a browser grants shared memory. */
export const ISOLATION_HEADERS: Readonly<Record<string, string>> = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  // Safari lacks `credentialless`.
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Cross-Origin-Resource-Policy': 'cross-origin',
  // Inside another site's frame, this alone gives shared memory, in Chromium.
  'Document-Isolation-Policy': 'isolate-and-require-corp',
};
