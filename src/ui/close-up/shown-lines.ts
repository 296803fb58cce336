/** Follows the cells around the face in focus, in the frame on show. */

import { createStore } from 'zustand';
import type { CellLine } from '../../fields/cell-line';
import { sleep } from '../../playback/machine';
import { askLatest } from '../../playground/latest';
import { isMoving, type PlaygroundState } from '../../playground/state';
import { lineRequest } from '../../render/close-up/picture';
import { isRow } from '../../setup/model/close-up';
import type { Experiment } from '../../setup/model/experiment';
import { playground } from '../state/page';

/** Numbers that change faster than this cannot be read, and asking takes time from the solver. */
const REFRESH_MILLISECONDS = 120;

export interface ShownLines {
  /** The one that they are of. The last lines stay up until those of a new experiment come. */
  readonly experiment: Experiment;
  readonly lines: readonly CellLine[];
}

export const shownLines = createStore<ShownLines | undefined>(() => undefined);

async function fetchLines(state: PlaygroundState, stopped: AbortSignal): Promise<void> {
  const { experiment, run, preview } = state;
  const lines = run.shown && (await run.frames?.lines(run.shown, lineRequest(state), preview).catch(() => undefined));
  if (!lines || stopped.aborted) return;
  shownLines.setState({ experiment, lines }, true);
  if (isMoving(run) && !isRow(experiment)) await sleep(REFRESH_MILLISECONDS);
}

export function followLines(): () => void {
  const stop = askLatest(
    playground,
    (state) => [state.run.shown, state.preview, JSON.stringify(lineRequest(state))],
    fetchLines,
  );
  return () => {
    stop();
    shownLines.setState(undefined, true);
  };
}
