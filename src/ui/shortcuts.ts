import { useEffect } from 'react';
import type { Hideable, View } from '../setup/link/view';
import { DOCK_TABS } from './dock/Dock';
import { keyNames } from './key-names';
import { openDialog, usePage } from './state/page-store';
import { restartRun, step, togglePlay } from './state/run-store';
import { setView, useSetup } from './state/setup-store';
import { redo, undo } from './state/undo';
import {
  changeSpeed,
  flipPanels,
  inspectSharpestFace,
  resetZoom,
  setPresenting,
  ZOOM_STEP,
  zoomBy,
} from './state/view-actions';

interface Shortcut {
  readonly label: string;
  /** By the names that `keyNames` gives. Ctrl stands for ⌘ too. */
  readonly keys: Readonly<Record<string, () => unknown>>;
  /** A link that hides this control turns its keys off too. */
  readonly control?: Hideable;
}

const view = (): View => useSetup.getState().view;

const turnPage = async (direction: 1 | -1): Promise<void> => (await import('./lessons/clicker')).turnPage(direction);
const addStep = async (): Promise<void> => (await import('./lessons/editor/drafts')).addViewAsStep();

export const SHORTCUTS: readonly Shortcut[] = [
  { label: 'Play or pause', keys: { ' ': togglePlay } },
  { label: 'Step back, step on', keys: { ',': () => step(-1), '.': () => step(1) } },
  { label: 'Restart', keys: { r: restartRun } },
  { label: 'Undo, redo a change', keys: { 'ctrl+z': undo, 'shift+ctrl+z': redo } },
  { label: 'Slower, faster', keys: { '[': () => changeSpeed(-1), ']': () => changeSpeed(1) }, control: 'timeline' },
  { label: 'Zoom in, zoom out', keys: { '+': () => zoomBy(ZOOM_STEP), '-': () => zoomBy(1 / ZOOM_STEP) } },
  { label: 'Show all', keys: { 0: resetZoom } },
  { label: 'Flip between two panels', keys: { f: flipPanels }, control: 'display' },
  {
    label: 'Wipe, or back to the grid',
    keys: { w: () => setView({ compare: view().compare === 'wipe' ? 'grid' : 'wipe' }) },
    control: 'display',
  },
  {
    label: 'Sensor flags on or off',
    keys: { s: () => setView({ sensor: view().sensor === 'flags' ? 'none' : 'flags' }) },
    control: 'display',
  },
  { label: 'Contour lines on or off', keys: { c: () => setView({ contours: !view().contours }) }, control: 'display' },
  { label: 'Inspect the sharpest face', keys: { i: inspectSharpestFace }, control: 'tools' },
  {
    label: 'Charts, Probe, View, Setup',
    keys: Object.fromEntries(
      DOCK_TABS.map((dock, index) => [index + 1, () => setView({ dock: view().dock === dock ? 'none' : dock })]),
    ),
    control: 'tools',
  },
  {
    label: 'Edit the flow, or draw on it',
    keys: { d: () => setView({ dock: view().dock === 'flow' ? 'none' : 'flow' }) },
    control: 'tools',
  },
  { label: 'Case gallery', keys: { g: () => openDialog('gallery') }, control: 'case' },
  { label: 'Lessons', keys: { l: () => openDialog('lessons') }, control: 'lessons' },
  { label: 'In a lesson: run, answer, next step', keys: { pagedown: () => turnPage(1) } },
  { label: 'Return to the step, or go to the one before', keys: { pageup: () => turnPage(-1) } },
  { label: 'Add this view to your lesson', keys: { a: addStep }, control: 'lessons' },
  { label: 'Share, with a QR code', keys: { q: () => openDialog('share') }, control: 'share' },
  { label: 'Export', keys: { e: () => openDialog('export') }, control: 'share' },
  { label: 'Presenter mode', keys: { p: () => setPresenting(!view().present) } },
  {
    label: 'Light or dark',
    keys: { t: () => setView({ theme: document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark' }) },
  },
  { label: 'This sheet', keys: { '?': () => openDialog('shortcuts') } },
];

/** A control keeps the keys that it has a use for, but only text boxes do so when the mouse gave them the focus. */
function isTaken(target: Element, key: string, wasTabbedTo: boolean): boolean {
  // The clicker must work straight after a “what if”, which leaves the focus in whatever was changed.
  if (view().lesson && (key === 'pageup' || key === 'pagedown')) return false;
  if (target.matches('input[type=text], textarea, [contenteditable]')) return true;
  return (
    wasTabbedTo &&
    !key.includes('ctrl+') &&
    target.matches(key === ' ' ? 'select, button, input[type=checkbox]' : 'select')
  );
}

export function useShortcuts(): void {
  useEffect(() => {
    const listening = new AbortController();
    let wasClicked = false;
    addEventListener('pointerdown', () => (wasClicked = true), listening);
    addEventListener(
      'keydown',
      (event) => {
        const names = keyNames(event);
        const key = names.find((name) => SHORTCUTS.some(({ keys }) => Object.hasOwn(keys, name))) ?? names[0] ?? '';
        if (key === 'tab') wasClicked = false;
        if (usePage.getState().dialog || isTaken(event.target as Element, key, !wasClicked)) return;
        if (key === 'escape' && view().present && !event.defaultPrevented) setPresenting(false);
        const shortcut = SHORTCUTS.find(
          ({ keys, control }) => Object.hasOwn(keys, key) && !(control && view().hide.includes(control)),
        );
        if (!shortcut) return;
        event.preventDefault();
        shortcut.keys[key]();
      },
      listening,
    );
    document.addEventListener(
      'fullscreenchange',
      () => document.fullscreenElement || setView({ present: false }),
      listening,
    );
    return () => listening.abort();
  }, []);
}
