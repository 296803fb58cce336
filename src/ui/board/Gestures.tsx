import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { type Scene, toShares, viewportAt } from '../../render/scene';
import { ARROWS } from '../key-names';
import { usePlayground } from '../state/hooks';
import { playground } from '../state/page';
import { GestureTracker } from './gesture-tracker';
import { Readout } from './Readout';
import { inspectSharpestFace } from './sharpest-face';

const PAN_STEP = 0.1;

function pointIn(element: Element, { clientX, clientY }: { clientX: number; clientY: number }): number[] {
  const { left, top } = element.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** The surface that takes the pointer and the keys for all panels at once. */
export function Gestures({ scene, children }: { readonly scene: Scene; readonly children: ReactNode }): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  const [tracker] = useState(() => new GestureTracker());
  const [hover, setHover] = useState<readonly number[]>();
  // A browser shows the focus ring at the first key, even if the mouse gave the focus.
  const [wasPointedAt, setPointedAt] = useState(false);
  const drawsLine = usePlayground((state) => state.drawsLine);

  // React's wheel listener is passive, and could not stop the page from zooming.
  useEffect(() => {
    const element = surface.current as HTMLDivElement;
    const zoom = (event: WheelEvent): void => {
      const point = pointIn(element, event);
      const viewport = viewportAt(scene, point);
      if (!viewport) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      playground.zoomBy(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), toShares(scene, viewport.plot, point));
    };
    element.addEventListener('wheel', zoom, { passive: false });
    return () => element.removeEventListener('wheel', zoom);
  }, [scene]);

  /** Events also bubble here from the panels' buttons and their flyouts. */
  const isOnPlot = ({ target, currentTarget }: PointerEvent): boolean =>
    target === currentTarget || (target as Element).matches('[data-panel]');

  const press = (event: PointerEvent): void => {
    setPointedAt(isOnPlot(event));
    if (
      event.button === 0 &&
      isOnPlot(event) &&
      tracker.down(scene, event.pointerId, pointIn(event.currentTarget, event), event.shiftKey)
    ) {
      event.currentTarget.setPointerCapture(event.pointerId);
    }
  };
  const move = (event: PointerEvent): void => {
    const point = pointIn(event.currentTarget, event);
    tracker.move(scene, event.pointerId, point);
    setHover(event.buttons === 0 && isOnPlot(event) ? point : undefined);
  };
  const type = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    if (event.key === 'Enter') inspectSharpestFace();
    else if (event.key in ARROWS && !event.altKey) playground.panBy(ARROWS[event.key].map((sign) => sign * PAN_STEP));
    else return;
    event.preventDefault();
  };

  return (
    <div
      ref={surface}
      className={`gestures ${scene.kind === 'surface' || (scene.view.zoom > 1 && !drawsLine) ? 'pans' : ''}`}
      role="application"
      aria-label="The flow. Arrow keys pan, plus and minus zoom, and Enter inspects the sharpest face in view."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys above need the focus
      tabIndex={0}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={(event) => tracker.up(scene, event.pointerId, false)}
      onPointerCancel={(event) => tracker.up(scene, event.pointerId, true)}
      onPointerLeave={() => setHover(undefined)}
      onKeyDown={type}
      onBlur={() => setPointedAt(false)}
      data-pointed={wasPointedAt}
    >
      {children}
      {hover && scene.kind !== 'surface' && <Readout scene={scene} point={hover} />}
    </div>
  );
}
