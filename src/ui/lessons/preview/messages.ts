/** The editor's preview is the page itself, in a frame the size of a projector. This is what the two say to each other. */
import type { Pointer } from '../../../lessons/lesson';
import type { Stop } from '../../../lessons/stops';
import type { Theme } from '../../../render/palette';

export const PREVIEW_FRAME = 'shockscope-preview';
/** Whether this page is in that frame. */
export const IS_PREVIEW: boolean = parent !== self && self.name === PREVIEW_FRAME;

export interface ToPreview {
  readonly stop: Stop;
  readonly isFinished: boolean;
  readonly theme: Theme;
}

/** What it costs to get a step's words onto the screen. */
export type Fit = 'fits' | 'squeezes-flows' | 'too-full';

export type ToEditor =
  | { readonly kind: 'ready' }
  | { readonly kind: 'fits'; readonly fits: readonly Fit[] }
  | { readonly kind: 'point'; readonly place: NonNullable<Pointer['place']> }
  | { readonly kind: 'drop'; readonly files: readonly File[] };

export const tellEditor = (message: ToEditor): void => parent.postMessage(message, location.origin);

/** Hears one window, and only while it shows this site. Returns what stops it. */
export function listenTo<Message>(
  source: () => Window | null | undefined,
  listener: (message: Message) => void,
): () => void {
  const hear = (event: MessageEvent): unknown =>
    event.source === source() && event.origin === location.origin && listener(event.data);
  addEventListener('message', hear);
  return () => removeEventListener('message', hear);
}
