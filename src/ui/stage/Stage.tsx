import { type ReactNode, useMemo, useRef } from 'react';
import { composeScene, type Scene } from '../../render/scene';
import { useSize } from '../controls/use-size';
import { useIsHidden, useTheme } from '../state/page-store';
import { useExperiment, useView } from '../state/setup-store';
import { Canvases } from './Canvases';
import { Gestures } from './Gestures';
import { Hint } from './Hint';
import { LegendBar } from './LegendBar';
import { Panels } from './Panels';
import { RunNotice } from './RunNotice';
import { WipeHandle } from './WipeHandle';

export function Stage(): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const [experiment, view, theme] = [useExperiment(), useView(), useTheme()];
  const scene = useMemo(
    (): Scene | undefined => size && composeScene(experiment, view, theme, size, size.em),
    [experiment, view, theme, size],
  );
  const hidesHint = useIsHidden('hint');

  return (
    <main className="stage-column">
      {!hidesHint && !view.lesson && <Hint />}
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
    </main>
  );
}
