import { Info, Maximize2, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { ZOOM_STEP } from '../../playground/actions/view';
import { drawColourBar } from '../../render/colour-bar';
import { SENSOR_WORDS } from '../../render/labels';
import { type LegendKey, legendOf } from '../../render/legend';
import { clearedContext } from '../../render/overlay-painter';
import type { Scale } from '../../render/scales';
import type { Scene } from '../../render/scene';
import { formatNumber } from '../../setup/advice/describe';
import { FIELDS } from '../../setup/model/fields';
import { Button } from '../controls/Button';
import { Flyout } from '../controls/Flyout';
import { useSize } from '../controls/use-size';
import { playground } from '../state/page';

function ColourBar({
  scene,
  scale,
  thresholds,
}: {
  readonly scene: Scene;
  readonly scale: Scale;
  readonly thresholds: readonly number[];
}): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  useEffect(() => {
    if (canvas.current && size)
      drawColourBar(
        clearedContext(canvas.current, size.width, size.height, size.pixelRatio),
        { x: 0, y: 0, ...size },
        scale,
        thresholds,
        scene,
      );
  }, [scene, scale, thresholds, size]);
  const [low, high] = [scale.low, scale.high].map((end) => formatNumber(scale.isLog ? 10 ** end : end));
  return (
    <canvas
      ref={canvas}
      className="colour-bar"
      role="img"
      aria-label={`Colour scale from ${low} to ${high}${scale.isLog ? ', logarithmic' : ''}`}
    />
  );
}

function Key({ label, gloss, help, colours, shape }: LegendKey): ReactNode {
  return (
    <span className="key" title={help}>
      {colours.map((colour) => (
        <i key={colour} className={shape} style={{ background: colour }} />
      ))}
      <span>
        {label}
        {gloss && <small> {gloss}</small>}
      </span>
    </span>
  );
}

export function LegendBar({ scene }: { readonly scene: Scene }): ReactNode {
  const { view } = scene;
  const { title, bar, thresholds, keys } = useMemo(() => legendOf(scene), [scene]);
  return (
    <>
      <div className="legend-scale">
        <strong>{title}</strong>
        {bar && <ColourBar scene={scene} scale={bar} thresholds={thresholds} />}
      </div>
      <div className="legend-keys">
        {keys.map((key) => (
          <Key key={key.label} {...key} />
        ))}
      </div>
      <div className="legend-tools">
        <Flyout label="What is shown" trigger={<Button icon={Info} label="What is shown" showLabel="never" />}>
          <dl className="glossary">
            {[FIELDS[view.field], SENSOR_WORDS[view.sensor], ...keys].map(({ label, help }) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{help}</dd>
              </div>
            ))}
          </dl>
        </Flyout>
        <Button
          icon={ZoomOut}
          label="Zoom out"
          shortcut="−"
          showLabel="never"
          className="roomy"
          disabled={view.zoom === 1}
          onClick={() => playground.zoomBy(1 / ZOOM_STEP)}
        />
        <Button
          icon={ZoomIn}
          label="Zoom in"
          shortcut="+"
          showLabel="never"
          className="roomy"
          onClick={() => playground.zoomBy(ZOOM_STEP)}
        />
        <Button
          icon={Maximize2}
          label="Show all"
          shortcut="0"
          showLabel="never"
          disabled={view.zoom === 1 && !view.crop}
          onClick={playground.resetZoom}
        />
      </div>
    </>
  );
}
