import { type ComponentType, lazy, type ReactNode, useEffect, useLayoutEffect } from 'react';
import { caseOf } from '../cases/problem';
import { type DialogId, hasSimulation } from '../playground/state';
import { PALETTES } from '../render/palette';
import { showsCloseUp } from '../setup/model/close-up';
import { schemeLabel } from '../setup/model/presets';
import { Board } from './board/Board';
import { Button } from './controls/Button';
import { ErrorBoundary, lazyPart } from './controls/ErrorBoundary';
import { Notice } from './controls/Notice';
import { Dock } from './dock/Dock';
import { useFileDrops } from './file-drops';
import { regainNotesWindow, useNotesWindow } from './lessons/notes/notes-window';
import { IS_PREVIEW } from './lessons/preview/messages';
import { usePresenting } from './presenting';
import { useShortcuts } from './shortcuts';
import { useExperiment, usePlayground, useRun, useTheme } from './state/hooks';
import { playground } from './state/page';
import { feedFrames, useFineReference } from './state/sliced-frames';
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
const CloseUp = lazyPart(() => import('./close-up/CloseUp'), {
  meanwhile: <main className="board-column" />,
  onClose: playground.leaveCloseUp,
});
const LessonPanel = lazyPart(() => import('./lessons/LessonPanel'));
const SpeakerNotes = lazyPart(() => import('./lessons/notes/SpeakerNotes'));
const PreviewedPage = lazyPart(() => import('./lessons/preview/PreviewedPage'));

/** The canvases and the style sheet take their colours from the same table. */
function useAppearance(): void {
  const theme = useTheme();
  const present = usePlayground(({ view }) => view.present);
  useLayoutEffect(() => {
    const { dataset, style } = document.documentElement;
    const { curves: _, ...colours } = PALETTES[theme];
    Object.assign(dataset, { theme, present });
    for (const [name, colour] of Object.entries(colours)) style.setProperty(`--${name}`, colour);
  }, [theme, present]);
}

function useTitle(): void {
  const { problem, panels } = useExperiment();
  const stepTitle = usePlayground(({ run, lesson }) => (hasSimulation(run) ? undefined : lesson?.stop?.step.title));
  const subject = `${caseOf(problem).label}: ${panels.map(({ numerics }) => schemeLabel(numerics.scheme)).join(', ')}`;
  const title = `${stepTitle ?? subject} · Shockscope`;
  useEffect(() => {
    document.title = title;
  }, [title]);
}

function NotesWindow(): ReactNode {
  const { opened } = useNotesWindow();
  useEffect(() => {
    if (!IS_PREVIEW) regainNotesWindow();
  }, []);
  return opened && <SpeakerNotes opened={opened} />;
}

function Mishap(): ReactNode {
  const mishap = usePlayground((state) => state.mishap);
  return (
    mishap && (
      <Notice
        title={mishap.title}
        actions={<Button label="Close" tone="outlined" onClick={playground.dismissMishap} />}
      >
        <p>{mishap.advice}</p>
      </Notice>
    )
  );
}

function Stage(): ReactNode {
  return usePlayground(showsCloseUp) ? <CloseUp /> : <Board />;
}

export function App(): ReactNode {
  useAppearance();
  useTitle();
  usePresenting();
  useShortcuts();
  useFileDrops();
  useFineReference();
  useEffect(feedFrames, []);
  const isBlank = usePlayground(({ blank }) => blank !== undefined);
  const dialog = usePlayground((state) => state.dialog);
  const hasLesson = usePlayground(({ view }) => view.lesson !== undefined);
  const hasFlow = useRun(hasSimulation);
  const Dialog = dialog && DIALOGS[dialog];

  return (
    <div className="app">
      <Toolbar />
      <div className="workspace">
        {hasLesson && <LessonPanel />}
        {hasFlow && <Stage />}
        {hasFlow && <Dock />}
        {IS_PREVIEW && <PreviewedPage />}
        <NotesWindow />
        <Mishap />
      </div>
      {hasFlow && <Transport />}
      {Dialog && (
        <ErrorBoundary key={dialog} onClose={playground.closeDialog}>
          <Dialog />
        </ErrorBoundary>
      )}
      {isBlank && (
        <button type="button" className="blank" aria-label="Show the page again" onClick={playground.toggleBlank} />
      )}
    </div>
  );
}
