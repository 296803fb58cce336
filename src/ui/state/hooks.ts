import { useMemo } from 'react';
import { createStore, useStore } from 'zustand';
import { useShallow } from 'zustand/shallow';
import type { Pointer, Step } from '../../lessons/lesson';
import { withPanelTitles } from '../../lessons/stops';
import type { PlaygroundState, RunState } from '../../playground/state';
import { pointersOf } from '../../playground/step-phase';
import type { Theme } from '../../render/palette';
import { dockOf } from '../../setup/link/dock';
import type { Hideable, View } from '../../setup/link/view';
import type { Experiment } from '../../setup/model/experiment';
import { PANEL_LETTERS } from '../../setup/model/limits';
import { playground } from './page';

/** The state changes with every frame, so a component selects only what it shows. */
export const usePlayground = <T>(select: (state: PlaygroundState) => T): T => useStore(playground, select);

export const useView = (): View => usePlayground(({ view }) => view);
export const useExperiment = (): Experiment => usePlayground(({ experiment }) => experiment);
export const useRun = <T>(select: (run: RunState) => T): T => usePlayground(({ run }) => select(run));
export const useStep = (): Step | undefined => usePlayground(({ lesson }) => lesson?.stop?.step);
export const usePointers = (): readonly Pointer[] => usePlayground(useShallow(pointersOf));
export const useIsHidden = (control: Hideable): boolean => usePlayground(({ view }) => view.hide.includes(control));

/** For whatever names the panels to a class. */
export function useTitledExperiment(): Experiment {
  const [experiment, step] = [useExperiment(), useStep()];
  return useMemo(() => withPanelTitles(experiment, step), [experiment, step]);
}

function mediaHook(query: string): () => boolean {
  const media = matchMedia(query);
  // Reading `media.matches` during a render can swallow the change event, so only the event is trusted.
  const matches = createStore(() => media.matches);
  media.addEventListener('change', (event) => matches.setState(event.matches));
  return () => useStore(matches);
}

const usePrefersDark = mediaHook('(prefers-color-scheme: dark)');
const TINY_SCREEN = '(max-width: 600px) and (max-height: 600px)';
const useIsTiny = mediaHook(TINY_SCREEN);
export const isTinyScreen = (): boolean => matchMedia(TINY_SCREEN).matches;

export function useTheme(): Theme {
  const chosen = usePlayground(({ view }) => view.theme);
  const prefersDark = usePrefersDark();
  return chosen === 'auto' ? (prefersDark ? 'dark' : 'light') : chosen;
}

export function useDock(): NonNullable<View['dock']> {
  const isTiny = useIsTiny();
  return usePlayground(({ view, experiment }) => dockOf(experiment.problem, view, isTiny));
}

/** The panel that the scheme diagram is about, or the last if that one has gone. */
export const useDiagramPanel = (): number =>
  usePlayground(({ view, experiment }) => Math.min(PANEL_LETTERS.indexOf(view.panel), experiment.panels.length - 1));
