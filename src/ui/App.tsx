import { type ComponentType, lazy, type ReactNode, useEffect, useLayoutEffect } from 'react';
import { PALETTES } from '../render/palette';
import { Board } from './board/Board';
import { ErrorBoundary } from './controls/ErrorBoundary';
import { Dock } from './dock/Dock';
import { useFileDrops } from './file-drops';
import { useShortcuts } from './shortcuts';
import { followAddressBar } from './state/address-bar';
import { type DialogId, usePage, useTheme } from './state/page-store';
import { useSetup } from './state/setup-store';
import { feedFrames, useFineReference } from './state/sliced-frames';
import { rememberChanges } from './state/undo';
import { Toolbar } from './toolbar/Toolbar';
import { Transport } from './transport/Transport';

const DIALOGS: Record<DialogId, ComponentType> = {
  gallery: lazy(() => import('./dialogs/Gallery')),
  lessons: lazy(() => import('./lessons/LessonList')),
  'lesson-editor': lazy(() => import('./lessons/editor/LessonEditor')),
  handout: lazy(() => import('./lessons/Handout')),
  share: lazy(() => import('./dialogs/Share')),
  export: lazy(() => import('./dialogs/Export')),
  shortcuts: lazy(() => import('./dialogs/Help')),
};
const LessonPanel = lazy(() => import('./lessons/LessonPanel'));

/** The canvases and the style sheet take their colours from the same table. */
function useAppearance(): void {
  const theme = useTheme();
  const present = useSetup(({ view }) => view.present);
  useLayoutEffect(() => {
    const { dataset, style } = document.documentElement;
    const { curves: _, ...colours } = PALETTES[theme];
    Object.assign(dataset, { theme, present });
    for (const [name, colour] of Object.entries(colours)) style.setProperty(`--${name}`, colour);
  }, [theme, present]);
}

export function App(): ReactNode {
  useAppearance();
  useShortcuts();
  useFileDrops();
  useFineReference();
  useEffect(feedFrames, []);
  useEffect(followAddressBar, []);
  useEffect(rememberChanges, []);
  const dialog = usePage((state) => state.dialog);
  const hasLesson = useSetup(({ view }) => view.lesson !== undefined);
  const Dialog = dialog && DIALOGS[dialog];

  return (
    <div className="app">
      <Toolbar />
      <div className="workspace">
        {hasLesson && (
          <ErrorBoundary>
            <LessonPanel />
          </ErrorBoundary>
        )}
        <Board />
        <Dock />
      </div>
      <Transport />
      {Dialog && (
        <ErrorBoundary key={dialog}>
          <Dialog />
        </ErrorBoundary>
      )}
    </div>
  );
}
