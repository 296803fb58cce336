import './board.css';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { dimensionOf } from '../../cases/problem';
import { isMoving } from '../../playground/state';
import { beforeStart, historyShare } from '../../render/line/history-room';
import { composeScene, type Scene } from '../../render/scene';
import { hasJudge } from '../../setup/advice/grid-notes';
import { openingCaptions } from '../../setup/examples/opening';
import type { View } from '../../setup/link/view';
import type { Experiment } from '../../setup/model/experiment';
import { lazyPart } from '../controls/ErrorBoundary';
import { type ElementSize, useSize } from '../controls/use-size';
import { IS_PREVIEW } from '../lessons/preview/messages';
import { useIsHidden, usePointers, useRun, useTheme, useTitledExperiment, useView } from '../state/hooks';
import { playground } from '../state/page';
import { Canvases } from './Canvases';
import { Gestures } from './Gestures';
import { Hint } from './Hint';
import { LegendBar } from './LegendBar';
import { Panels } from './Panels';
import { RunNotice } from './RunNotice';
import { WipeHandle } from './WipeHandle';

const DrawingLayer = lazyPart(() => import('../flow/DrawingLayer'), { onClose: playground.closeDock });
const PointerLayer = lazyPart(() => import('../lessons/preview/PointerLayer'));

/** In ems: the legend as a column or a row, as in the style sheet, and a note under each plot. */
const ROOM = { legendColumn: 10, legendRow: 3, note: 3.6 };
const LEAST_HEIGHT_FOR_CAPTIONS = 28;

/** The legend stands wherever it leaves the larger plots. */
function hasLegendBeside(
  experiment: Experiment,
  view: View,
  { width, height, em }: ElementSize,
  noteHeight: number,
): boolean {
  const [beside, above] = [
    { width: width - ROOM.legendColumn * em, height },
    { width, height: height - ROOM.legendRow * em },
  ].map((size) => composeScene(experiment, view, 'dark', size, em, noteHeight));
  const isRoomy = height > 20 * em && width > height;
  return isRoomy && beside.kind === 'map' && beside.viewports[0].plot.width > above.viewports[0].plot.width;
}

export function Board(): ReactNode {
  const [withLegend, element] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const [room, size] = [useSize(withLegend), useSize(element)];
  const [experiment, view, theme] = [useTitledExperiment(), useView(), useTheme()];
  const hasFailure = useRun(({ kept }) => kept.at(-1)?.panels.some(({ failure }) => failure));
  const captions = useMemo(() => openingCaptions({ experiment, view }), [experiment, view]);
  // In a small frame the flows cannot spare the room.
  const shownCaptions = room && room.height > LEAST_HEIGHT_FOR_CAPTIONS * room.em ? captions : undefined;
  const noteHeight = hasFailure || shownCaptions || hasJudge(experiment) ? ROOM.note : 0;
  const pointers = usePointers();
  const hasStarted = useRun((run) => isMoving(run) || (run.kept.at(-1)?.clock ?? 0) > 0);
  // The x–t diagram's keys may add a row to the legend, and so take the very room that it needs. Once it has
  // failed to fit, it therefore stays off until the layout changes. Otherwise it would come and go with every frame.
  const layout = useMemo(() => [room, experiment, view.compare], [room, experiment, view.compare]);
  const [crampedLayout, setCrampedLayout] = useState<unknown>();
  const drawnView = useMemo((): View => {
    if (layout === crampedLayout) return { ...view, xt: 'off' };
    return hasStarted || dimensionOf(experiment.problem) > 1 ? view : beforeStart(view);
  }, [hasStarted, experiment, view, layout, crampedLayout]);
  const scene = useMemo(
    (): Scene | undefined =>
      size && { ...composeScene(experiment, drawnView, theme, size, size.em, noteHeight), pointers },
    [experiment, drawnView, theme, size, noteHeight, pointers],
  );
  if (scene?.kind === 'line' && !scene.viewports[0].history && historyShare(drawnView, experiment.panels) > 0)
    setCrampedLayout(layout);
  const hidesHint = useIsHidden('hint');

  return (
    <main className="board-column">
      {!hidesHint && !view.lesson && <Hint isOpening={captions !== undefined} />}
      <div
        className={`board-and-legend ${room && hasLegendBeside(experiment, view, room, noteHeight) ? 'beside' : ''}`}
        ref={withLegend}
      >
        <div className="board" ref={element}>
          {scene && size && (
            <>
              <Canvases scene={scene} pixelRatio={size.pixelRatio} />
              <Gestures scene={scene}>
                <Panels scene={scene} captions={shownCaptions} />
              </Gestures>
              {view.dock === 'flow' && dimensionOf(experiment.problem) === 2 && <DrawingLayer scene={scene} />}
              {scene.compare === 'wipe' && <WipeHandle scene={scene} />}
              {IS_PREVIEW && <PointerLayer scene={scene} />}
            </>
          )}
          <RunNotice />
        </div>
        <div className="legend-bar">{scene && <LegendBar scene={scene} />}</div>
      </div>
    </main>
  );
}
