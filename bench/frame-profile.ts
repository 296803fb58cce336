/** Where the processor's time goes while the page plays, from the browser's own trace. */
import type { Browser, Page } from '@playwright/test';

const TRACED_MILLISECONDS = 3000;

/** Chromium's names for its threads, by what they do here. SwiftShader's own threads are not traced. */
const THREADS = {
  'the workers, which solve and colour': /^DedicatedWorker/,
  'the page’s main thread': /^CrRendererMain/,
  'the browser’s compositing': /Compositor/,
};

export type FrameProfile = Record<string, number>;
export const PROFILED = Object.keys(THREADS);

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds of the thread's own time. */
  readonly tdur?: number;
  readonly args: { readonly name?: string };
}

/** Milliseconds of processor time for each frame that a playing page draws. */
export async function profileFrames(browser: Browser, page: Page): Promise<FrameProfile> {
  await browser.startTracing(page, { categories: ['toplevel'] });
  const frames = await page.evaluate(async (milliseconds) => {
    let count = 0;
    new MutationObserver(() => count++).observe(document, { subtree: true, attributeFilter: ['data-drawn'] });
    await new Promise((resume) => setTimeout(resume, milliseconds));
    return count;
  }, TRACED_MILLISECONDS);
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid}:${tid}`;
  const names = new Map(
    events.filter(({ name }) => name === 'thread_name').map((event) => [threadOf(event), event.args.name]),
  );
  const tasks = events.filter(({ name }) => name === 'ThreadControllerImpl::RunTask');
  return Object.fromEntries(
    Object.entries(THREADS).map(([label, pattern]) => [
      label,
      tasks.reduce((total, task) => total + (pattern.test(names.get(threadOf(task)) ?? '') ? (task.tdur ?? 0) : 0), 0) /
        1000 /
        frames,
    ]),
  );
}
