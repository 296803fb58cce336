import { useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { dimensionOf } from '../../cases/problem';
import type { Preview } from '../../fields/preview';
import type { Pointer } from '../../lessons/lesson';
import type { Theme } from '../../render/palette';
import type { Hideable, View } from '../../setup/link/view';
import { PANEL_LETTERS } from '../../setup/model/limits';
import { useSetup } from './setup-store';

export type DialogId = 'gallery' | 'lessons' | 'lesson-editor' | 'handout' | 'share' | 'export' | 'shortcuts';

/** What belongs to this visit, and so is not in the link. */
interface PageState {
  readonly dialog?: DialogId;
  /** Whether a panel's controls act from the shown state on, instead of restarting. */
  readonly switchesMidRun: boolean;
  /** Whether the next drag draws a profile line, even where it would pan. */
  readonly drawsLine: boolean;
  /** The sensor that is being typed, whose flags stand in for its panel's own. */
  readonly preview?: Preview;
  /** What a lesson points at. */
  readonly pointers: readonly Pointer[];
  /** The time between the screen's refreshes, once it is known that a graphics card does the drawing. */
  readonly screenSeconds?: number;
}

export const usePage = create<PageState>(() => ({ switchesMidRun: false, drawsLine: false, pointers: [] }));

export const openDialog = (dialog: DialogId | undefined): void => usePage.setState({ dialog });

export const useIsHidden = (control: Hideable): boolean => useSetup(({ view }) => view.hide.includes(control));

function mediaHook(query: string): () => boolean {
  const media = matchMedia(query);
  // Reading `media.matches` during a render can swallow the change event, so only the event is trusted.
  let { matches } = media;
  media.addEventListener('change', (event) => {
    matches = event.matches;
  });
  const subscribe = (listener: () => void): (() => void) => {
    media.addEventListener('change', listener);
    return () => media.removeEventListener('change', listener);
  };
  return () => useSyncExternalStore(subscribe, () => matches);
}

const usePrefersDark = mediaHook('(prefers-color-scheme: dark)');
const useIsTiny = mediaHook('(max-width: 600px) and (max-height: 600px)');

export function useTheme(): Theme {
  const chosen = useSetup(({ view }) => view.theme);
  const prefersDark = usePrefersDark();
  return chosen === 'auto' ? (prefersDark ? 'dark' : 'light') : chosen;
}

export function useDock(): NonNullable<View['dock']> {
  const isTiny = useIsTiny();
  return useSetup(
    ({ view, experiment }) =>
      view.dock ?? (view.main === 'chart' || (dimensionOf(experiment.problem) === 3 && !isTiny) ? 'charts' : 'none'),
  );
}

/** The panel that the scheme diagram is about, or the last if that one has gone. */
export const useDiagramPanel = (): number =>
  useSetup(({ view, experiment }) => Math.min(PANEL_LETTERS.indexOf(view.panel), experiment.panels.length - 1));
