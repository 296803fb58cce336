/** Functions that run inside the page, as text. They may use nothing from outside themselves. */

export interface FinishedRun {
  readonly digests: readonly (string | undefined)[];
  /** How many distinct colours the middle of the first panel has. */
  readonly colours: number;
  readonly hasSharedMemory: boolean;
  /** `webgl` or `2d`. */
  readonly renderer?: string;
}

async function finishedRun(asPhone: boolean): Promise<FinishedRun> {
  const { matchMedia } = window;
  window.matchMedia = (query) => matchMedia(asPhone && query.includes('pointer: coarse') ? 'all' : query);
  // Otherwise a WebGL canvas can be read only while it is being drawn.
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, kind: string, options?: object) {
    return getContext.call(this, kind, { ...options, preserveDrawingBuffer: true });
  } as typeof getContext;

  const pause = (): Promise<void> => new Promise((resume) => setTimeout(resume, 500));
  const panels = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('[data-panel]')];
  while (panels().length === 0 || panels().some(({ dataset }) => !dataset.digest)) {
    const alert = document.querySelector('[role=alert]');
    if (alert) throw new Error(alert.textContent ?? '');
    await pause();
  }
  await pause();

  const plot = panels()[0].getBoundingClientRect();
  const copy = Object.assign(document.createElement('canvas'), { width: plot.width / 2, height: plot.height / 2 });
  const context = copy.getContext('2d') as CanvasRenderingContext2D;
  for (const canvas of document.querySelectorAll<HTMLCanvasElement>('.canvases canvas')) {
    const { x, y, width, height } = canvas.getBoundingClientRect();
    context.drawImage(canvas, x - plot.x - plot.width / 4, y - plot.y - plot.height / 4, width, height);
  }
  return {
    digests: panels().map(({ dataset }) => dataset.digest),
    colours: new Set(new Uint32Array(context.getImageData(0, 0, copy.width, copy.height).data.buffer)).size,
    renderer: document.querySelector<HTMLElement>('[data-renderer]')?.dataset.renderer,
    hasSharedMemory: typeof SharedArrayBuffer === 'function',
  };
}

export const untilFinished = (asPhone = false): string => `(${finishedRun})(${asPhone})`;

function firstError(): Promise<never> {
  return new Promise((_, reject) => {
    addEventListener('error', ({ message }) => reject(message));
    addEventListener('unhandledrejection', ({ reason }) => reject(reason));
  });
}

/** Rejects with the page's first uncaught error, so that a broken page is named at once and not waited for. */
export const ON_ERROR = `(${firstError})()`;
