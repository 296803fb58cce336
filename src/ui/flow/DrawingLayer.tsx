import './flow.css';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { piecesOf, type Vertex } from '../../cases/shapes';
import { chosenShape } from '../../playground/actions/drawing';
import { placeOn } from '../../render/map/bodies';
import { type Scene, toShares, type Viewport } from '../../render/scene';
import { PROBLEM_KEYS } from '../../setup/link/keys';
import { boundsOf, type Drawn, drawnOn } from '../../setup/model/drawing';
import { usePlayground } from '../state/hooks';
import { playground } from '../state/page';
import { type Drag, draggedShape, finishDrag, pressOn } from './drawing-gestures';

const SLIP_PIXELS = 5;
/** In ems. */
const HANDLE_RADIUS = 0.55;

const nameOf = ({ material, index, shape }: Drawn): string =>
  `${PROBLEM_KEYS[material].label} ${shape.kind} ${index + 1}`;
const isSame = (one?: Drawn, other?: Drawn): boolean =>
  one?.material === other?.material && one?.index === other?.index;

function Outline({ drawn, at }: { readonly drawn: Drawn; at(vertex: Vertex): Vertex }): ReactNode {
  const pieces = piecesOf(drawn.shape);
  const [first] = pieces;
  if ('corners' in first) return <polygon points={first.corners.map(at).join(' ')} />;
  const radius = at([first.radius, 0])[0] - at([0, 0])[0];
  if (drawn.shape.kind === 'circle') return <circle cx={at(first.from)[0]} cy={at(first.from)[1]} r={radius} />;
  const points = [first.from, ...pieces.flatMap((piece) => ('to' in piece ? [piece.to] : []))];
  return <polyline points={points.map(at).join(' ')} strokeWidth={2 * radius} />;
}

function Sheet({
  scene,
  viewport: { plot, clip },
  isFirst,
}: {
  readonly scene: Scene;
  readonly viewport: Viewport;
  readonly isFirst: boolean;
}): ReactNode {
  const { grid } = scene.plane;
  const sheet = useRef<SVGSVGElement>(null);
  const [drag, setDrag] = useState<Drag>();
  const drawing = usePlayground((state) => state.drawing);
  const [corners, chosen] = [drawing.corners, chosenShape(scene.problem, drawing)];
  const at = (vertex: Vertex): Vertex => placeOn(scene, plot, vertex);
  const pointOf = ({ clientX, clientY }: PointerEvent): Vertex => {
    const { left, top } = (sheet.current as SVGSVGElement).getBoundingClientRect();
    const [across, up] = toShares(scene, plot, [clientX - left + clip.x, clientY - top + clip.y]);
    return [grid.origin[0] + across * grid.size[0], grid.origin[1] + up * grid.size[1]];
  };
  // The keys act on the shape that was last touched, in whichever panel.
  const touched = drawing.chosen;
  useEffect(() => {
    if (isFirst && touched) sheet.current?.querySelector<SVGElement>('[aria-pressed=true]')?.focus();
  }, [isFirst, touched]);

  const start = (event: PointerEvent, action: Drag['action'], held?: Drawn): void => {
    if (!event.isPrimary || event.button !== 0 || (held && corners.length > 0)) return;
    event.stopPropagation();
    sheet.current?.setPointerCapture(event.pointerId);
    playground.chooseShape(held);
    setDrag({ action, held, path: [pointOf(event)], slip: SLIP_PIXELS / (at([1, 0])[0] - at([0, 0])[0]) });
  };
  const dragged = drag && corners.length === 0 ? draggedShape(drag, grid) : undefined;
  const isDragging = dragged !== undefined;
  // Shapes are drawn on the initial state.
  useEffect(() => void (isDragging && playground.seek(0)), [isDragging]);
  const follow = (event: PointerEvent): void => {
    const point = pointOf(event);
    if (event.isPrimary) setDrag((before) => before && { ...before, path: [...before.path, point] });
  };
  const letGo = (event: PointerEvent): void => {
    if (!drag || !event.isPrimary) return;
    setDrag(undefined);
    finishDrag({ ...drag, path: [...drag.path, pointOf(event)] }, grid);
  };
  const press = (event: KeyboardEvent, drawn: Drawn): void => {
    if (event.ctrlKey || event.metaKey || event.altKey || !pressOn(drawn, event.key, grid)) return;
    event.preventDefault();
    event.stopPropagation();
  };

  const [, bottom, right] = chosen ? boundsOf(chosen.shape) : [];
  return (
    <svg
      ref={sheet}
      className="drawing"
      style={{ left: clip.x, top: clip.y, width: clip.width, height: clip.height }}
      viewBox={`${clip.x} ${clip.y} ${clip.width} ${clip.height}`}
      role="application"
      aria-label="The drawing. Arrow keys move a shape, plus and minus resize it, and Delete removes it."
      aria-hidden={!isFirst}
      onPointerDown={(event) => start(event, 'draw')}
      onMouseDown={(event) => event.preventDefault()}
      onPointerMove={follow}
      onPointerUp={letGo}
      onPointerCancel={() => setDrag(undefined)}
    >
      {drawnOn(scene.problem).map((drawn) => (
        // biome-ignore lint/a11y/useSemanticElements: an SVG holds no buttons
        <g
          key={nameOf(drawn)}
          className={drawn.material}
          role="button"
          tabIndex={isFirst ? 0 : -1}
          aria-label={nameOf(drawn)}
          aria-pressed={isSame(drawn, chosen)}
          onPointerDown={(event) => start(event, 'move', drawn)}
          onFocus={() => playground.chooseShape(drawn)}
          onKeyDown={(event) => press(event, drawn)}
        >
          <Outline drawn={drawn} at={at} />
        </g>
      ))}
      {dragged && (
        <g className={`dragged ${dragged.material}`}>
          <Outline drawn={dragged} at={at} />
        </g>
      )}
      {chosen && !dragged && (
        <circle
          className="handle"
          cx={at([right, bottom])[0]}
          cy={at([right, bottom])[1]}
          r={HANDLE_RADIUS * scene.em}
          onPointerDown={(event) => start(event, 'resize', chosen)}
        />
      )}
      <polyline className="corners" points={corners.map(at).join(' ')} />
      {corners.map(at).map(([x, y]) => (
        <circle key={`${[x, y]}`} className="corner" cx={x} cy={y} r={0.3 * scene.em} />
      ))}
    </svg>
  );
}

/** Lies over each map while the flow is being edited, and takes the pointer from it. */
export default function DrawingLayer({ scene }: { readonly scene: Scene }): ReactNode {
  return scene.viewports.map((viewport, index) => (
    <Sheet key={viewport.panel} scene={scene} viewport={viewport} isFirst={index === 0} />
  ));
}
