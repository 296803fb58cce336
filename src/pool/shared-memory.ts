/** Whether threads can share memory here. Isolation alone does not tell: WebKitGTK is isolated, and has none. */
export const hasSharedMemory = (): boolean =>
  typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
