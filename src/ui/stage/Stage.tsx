import { type ReactNode, useMemo, useRef } from 'react';
import { composeScene, type Scene } from '../../render/scene';
import type { Experiment } from '../../setup/experiment';
import type { View } from '../../setup/view';
import { type Measure, useSize } from '../controls/use-size';
import { useIsHidden, useTheme } from '../state/page-store';
import { useRun } from '../state/run-store';
import { useExperiment, useView } from '../state/setup-store';
import { Canvases } from './Canvases';
import { Gestures } from './Gestures';
import { Hint } from './Hint';
import { LegendBar } from './LegendBar';
import { Panels } from './Panels';
import { RunNotice } from './RunNotice';
import { WipeHandle } from './WipeHandle';

/** In ems: the legend as a column or a row, as in the style sheet, and a failure's note under its plot. */
const ROOM = { legendColumn: 10, legendRow: 3, failure: 3.6 };

/** The legend stands wherever it leaves the larger plots. */
function hasLegendBeside(experiment: Experiment, view: View, { width, height, em }: Measure): boolean {
  const [beside, above] = [
    { width: width - ROOM.legendColumn * em, height },
    { width, height: height - ROOM.legendRow * em },
  ].map((size) => composeScene(experiment, view, 'dark', size, em));
  const isRoomy = height > 20 * em && width > height;
  return isRoomy && beside.kind === 'map' && beside.viewports[0].plot.width > above.viewports[0].plot.width;
}

export function Stage(): ReactNode {
  const [withLegend, element] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const [room, size] = [useSize(withLegend), useSize(element)];
  const [experiment, view, theme] = [useExperiment(), useView(), useTheme()];
  const hasFailure = useRun(({ kept }) => kept.at(-1)?.panels.some(({ failure }) => failure));
  const scene = useMemo(
    (): Scene | undefined =>
      size && composeScene(experiment, view, theme, size, size.em, hasFailure ? ROOM.failure : 0),
    [experiment, view, theme, size, hasFailure],
  );
  const hidesHint = useIsHidden('hint');

  return (
    <main className="stage-column">
      {!hidesHint && !view.lesson && <Hint />}
      <div
        className={`stage-and-legend ${room && hasLegendBeside(experiment, view, room) ? 'beside' : ''}`}
        ref={withLegend}
      >
        <div className="stage" ref={element}>
          {scene && size && (
            <>
              <Canvases scene={scene} pixelRatio={size.pixelRatio} />
              <Gestures scene={scene}>
                <Panels scene={scene} />
              </Gestures>
              {scene.compare === 'wipe' && <WipeHandle scene={scene} />}
            </>
          )}
          <RunNotice />
        </div>
        <div className="legend-bar">{scene && <LegendBar scene={scene} />}</div>
      </div>
    </main>
  );
}
