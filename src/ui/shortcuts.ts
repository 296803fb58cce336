import { useEffect } from 'react';
import { ZOOM_STEP } from '../playground/actions/view';
import { hasSimulation } from '../playground/state';
import type { Hideable, View } from '../setup/link/view';
import { inspectSharpestFace } from './board/sharpest-face';
import { DOCK_TABS } from './dock/Dock';
import { keyNames } from './key-names';
import { openNotesWindow } from './lessons/notes/notes-window';
import { IS_PREVIEW } from './lessons/preview/messages';
import { setPresenting } from './presenting';
import { isTinyScreen } from './state/hooks';
import { playground } from './state/page';

interface Shortcut {
  readonly label: string;
  /** By the names that `keyNames` gives. Ctrl stands for ⌘ too. */
  readonly keys: Readonly<Record<string, () => unknown>>;
  /** A link that hides this control turns its keys off too. */
  readonly control?: Hideable;
  /** A clicker sends these keys. They have this meaning only in a lesson or in presenter mode. */
  readonly isForLectures?: true;
}

const view = (): View => playground.getState().view;

/** The editor has the same code, so if that cannot be loaded, it is the one to say so. */
const addStep = (): Promise<void> =>
  import('./lessons/editor/drafts').then(
    ({ addViewAsStep }) => addViewAsStep(),
    () => playground.openDialog('lesson-editor'),
  );

export const SHORTCUTS: readonly Shortcut[] = [
  { label: 'In a lesson: run, answer, next step', keys: { pagedown: playground.goOn }, isForLectures: true },
  { label: 'Return to the step, or go to the one before', keys: { pageup: playground.goBack }, isForLectures: true },
  {
    label: 'In a lecture: blank the screen',
    keys: { b: playground.toggleBlank, '.': playground.toggleBlank },
    isForLectures: true,
  },
  { label: 'In a lecture: start presenting', keys: { f5: () => setPresenting(true) }, isForLectures: true },
  { label: 'In a lecture: the speaker’s notes', keys: { n: openNotesWindow }, isForLectures: true },
  { label: 'Play or pause', keys: { ' ': playground.togglePlay } },
  { label: 'Step back, step on', keys: { ',': () => playground.step(-1), '.': () => playground.step(1) } },
  { label: 'The same, in a lecture too', keys: { '<': () => playground.step(-1), '>': () => playground.step(1) } },
  { label: 'Restart', keys: { r: playground.restart } },
  { label: 'Undo, redo a change', keys: { 'ctrl+z': playground.undo, 'shift+ctrl+z': playground.redo } },
  {
    label: 'Slower, faster',
    keys: { '[': () => playground.changeSpeed(-1), ']': () => playground.changeSpeed(1) },
    control: 'timeline',
  },
  {
    label: 'Zoom in, zoom out',
    keys: { '+': () => playground.zoomBy(ZOOM_STEP), '-': () => playground.zoomBy(1 / ZOOM_STEP) },
  },
  { label: 'Show all', keys: { 0: playground.resetZoom } },
  { label: 'Flip between two panels', keys: { f: playground.flipPanels }, control: 'display' },
  {
    label: 'Wipe, or back to the grid',
    keys: { w: () => playground.setView({ compare: view().compare === 'wipe' ? 'grid' : 'wipe' }) },
    control: 'display',
  },
  {
    label: 'Sensor flags on or off',
    keys: { s: () => playground.setView({ sensor: view().sensor === 'flags' ? 'none' : 'flags' }) },
    control: 'display',
  },
  {
    label: 'Contour lines on or off',
    keys: { c: () => playground.setView({ contours: !view().contours }) },
    control: 'display',
  },
  { label: 'Inspect the sharpest face', keys: { i: inspectSharpestFace }, control: 'tools' },
  {
    label: 'Charts, Probe, View, Setup',
    keys: Object.fromEntries(
      DOCK_TABS.map((dock, index) => [index + 1, () => playground.toggleDock(dock, isTinyScreen())]),
    ),
    control: 'tools',
  },
  {
    label: 'Edit the flow, or draw on it',
    keys: { d: () => playground.toggleDock('flow', isTinyScreen()) },
    control: 'tools',
  },
  { label: 'Case gallery', keys: { g: () => playground.openDialog('gallery') }, control: 'case' },
  { label: 'Lessons', keys: { l: () => playground.openDialog('lessons') }, control: 'lessons' },
  { label: 'Add this view to your lesson', keys: { a: addStep }, control: 'lessons' },
  { label: 'Share, with a QR code', keys: { q: () => playground.openDialog('share') }, control: 'share' },
  {
    label: 'Export',
    keys: { e: () => hasSimulation(playground.getState().run) && playground.openDialog('export') },
    control: 'share',
  },
  { label: 'Presenter mode', keys: { p: () => setPresenting(!view().present) } },
  {
    label: 'Light or dark',
    keys: {
      t: () => playground.setView({ theme: document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark' }),
    },
  },
  { label: 'This sheet', keys: { '?': () => playground.openDialog('shortcuts') } },
];

/** A control keeps the keys that it has a use for, but only text boxes do so when the mouse gave them the focus. */
function isTaken(target: Element, key: string, wasTabbedTo: boolean): boolean {
  // F5 would reload the page, whatever has the focus.
  if (key === 'f5') return false;
  // A dialog that has failed to load, or is still on its way, is not on the screen and takes no keys.
  if (document.querySelector('[role=dialog].modal')) return true;
  // The clicker must work straight after a “what if”, which leaves the focus in whatever was changed.
  if (view().lesson && (key === 'pageup' || key === 'pagedown')) return false;
  if (target.matches('input[type=text], textarea, [contenteditable]')) return true;
  return (
    wasTabbedTo &&
    !key.includes('ctrl+') &&
    target.matches(key === ' ' ? 'select, button, input[type=checkbox]' : 'select')
  );
}

function isInForce({ control, isForLectures }: Shortcut): boolean {
  const { hide, lesson, present } = view();
  return !(control && hide.includes(control)) && (!isForLectures || present || lesson !== undefined);
}

function press(event: KeyboardEvent, wasTabbedTo: boolean): void {
  const names = keyNames(event);
  const key = names.find((name) => SHORTCUTS.some(({ keys }) => Object.hasOwn(keys, name))) ?? names[0] ?? '';
  const shortcut = SHORTCUTS.find((candidate) => Object.hasOwn(candidate.keys, key) && isInForce(candidate));
  const { blank, dialog } = playground.getState();
  // As in slides, the first key on a blank screen only brings the picture back.
  if (blank) {
    if (shortcut) event.preventDefault();
    playground.toggleBlank();
    return;
  }
  // The clicker puts the QR code away, as it would a slide, and goes no further.
  if (dialog === 'share' && (key === 'pageup' || key === 'pagedown')) {
    playground.closeDialog();
    return;
  }
  if (isTaken(event.target as Element, key, wasTabbedTo)) return;
  const isEscape = key === 'escape' && !event.defaultPrevented;
  if (dialog && (shortcut || isEscape)) playground.closeDialog();
  else if (isEscape && view().present) setPresenting(false);
  if (!shortcut) return;
  event.preventDefault();
  shortcut.keys[key]();
}

/** The speaker's window has the same keys as the page. */
export function listenForKeys(target: Window, signal: AbortSignal): void {
  let wasClicked = false;
  target.addEventListener('pointerdown', () => (wasClicked = true), { signal });
  target.addEventListener(
    'keydown',
    (event) => {
      if (event.key === 'Tab') wasClicked = false;
      press(event, !wasClicked);
    },
    { signal },
  );
}

export function useShortcuts(): void {
  useEffect(() => {
    const listening = new AbortController();
    if (!IS_PREVIEW) listenForKeys(window, listening.signal);
    return () => listening.abort();
  }, []);
}
