import { type CSSProperties, type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from 'react';
import type { Problem } from '../../cases/problem';
import { canDrag, draggedRow } from '../../render/close-up/dragged-row';
import type { CloseUpPicture } from '../../render/close-up/picture';
import type { Plot } from '../../render/close-up/plot';
import { PANEL_LETTERS, panelLetter } from '../../setup/model/limits';
import { boxOf } from '../board/panel-element';
import { playground } from '../state/page';

/** In pixels. A pointer that moves less has clicked. */
const DRAG_THRESHOLD = 3;
/** An arrow key moves a bar by this share of the scale, and by a fifth of that with Shift. */
const KEY_STEP = 0.05;

/** A bar as it stood when it was taken hold of. Every move starts from there, so no error builds up. */
interface Grip {
  readonly problem: Problem;
  readonly plot: Plot;
  readonly cell: number;
}

/** Returns whether the bar could go there. */
function moveBar({ problem, plot, cell }: Grip, share: number, continues: boolean): boolean {
  const { specimen, means, span } = plot;
  const row = draggedRow(problem, plot, cell, means[cell] + share * (span.high - span.low));
  return row !== undefined && !playground.setRow(row, { focus: specimen.line.focus, continues });
}

function type(event: KeyboardEvent, grip: Grip): void {
  const { key, currentTarget, shiftKey, repeat, altKey } = event;
  if (altKey) return;
  if (key === 'ArrowUp' || key === 'ArrowDown')
    moveBar(grip, (key === 'ArrowUp' ? KEY_STEP : -KEY_STEP) / (shiftKey ? 5 : 1), repeat);
  else if (key === 'ArrowLeft') (currentTarget.previousElementSibling as HTMLElement | null)?.focus();
  else if (key === 'ArrowRight') (currentTarget.nextElementSibling as HTMLElement | null)?.focus();
  else return;
  event.preventDefault();
}

interface BarsProps {
  readonly picture: CloseUpPicture;
  onDrag(isDragging: boolean): void;
}

/** A slider over each bar. Dragging one moves it, and a click looks at the nearer of its faces. */
export function Bars({ picture, onDrag }: BarsProps): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  const drag = useRef<Grip & { id: number; startY: number; face: number; hasMoved: boolean; hasChanged: boolean }>(
    undefined,
  );
  const { problem } = picture.setup.experiment;

  const press = (event: PointerEvent, grip: Grip): void => {
    if (event.button !== 0 || drag.current) return;
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const face = grip.cell + Number(event.clientX > left + width / 2);
    drag.current = { ...grip, id: event.pointerId, startY: event.clientY, face, hasMoved: false, hasChanged: false };
    // The slider itself may be replaced, when a run's cells become a copy.
    surface.current?.setPointerCapture(event.pointerId);
  };
  const move = ({ pointerId, clientY }: PointerEvent): void => {
    const held = drag.current;
    if (held?.id !== pointerId || (!held.hasMoved && Math.abs(clientY - held.startY) < DRAG_THRESHOLD)) return;
    held.hasMoved = true;
    onDrag(true);
    if (moveBar(held, (held.startY - clientY) / held.plot.area.height, held.hasChanged)) held.hasChanged = true;
  };
  const release = ({ pointerId, type: kind }: PointerEvent): void => {
    const held = drag.current;
    if (held?.id !== pointerId) return;
    drag.current = undefined;
    onDrag(false);
    const { line } = held.plot.specimen;
    // Faces are counted on the finest grid.
    const finest = Math.min(...picture.panels.map(({ specimen }) => specimen.line.spacing));
    if (!held.hasMoved && kind === 'pointerup')
      playground.moveFace(Math.round((held.face - line.focus) * (line.spacing / finest)));
  };

  const slidersOf = (plot: Plot, panel: number): ReactNode =>
    plot.means.map((mean, cell) => {
      if (!canDrag(plot, cell)) return null;
      const [grip, name] = [{ problem, plot, cell }, `${plot.quantity.label} in cell ${cell + 1}`];
      const top = Math.max(0, Math.min(plot.area.height, plot.y(mean) - plot.area.y));
      return (
        <div
          key={name}
          className="bar"
          role="slider"
          aria-label={`${panelLetter(panel)}: ${name}`}
          aria-orientation="vertical"
          aria-valuemin={plot.span.low}
          aria-valuemax={plot.span.high}
          aria-valuenow={mean}
          aria-valuetext={plot.written(mean)}
          tabIndex={cell === 3 ? 0 : -1}
          style={
            { ...boxOf({ ...plot.area, x: plot.x(cell), width: plot.cellWidth }), '--top': `${top}px` } as CSSProperties
          }
          onPointerDown={(event) => press(event, grip)}
          onKeyDown={(event) => type(event, grip)}
        />
      );
    });

  return (
    <div className="bars" ref={surface} onPointerMove={move} onPointerUp={release} onPointerCancel={release}>
      {picture.panels.flatMap(({ plots }, panel) =>
        plots.map((plot) => <div key={`${PANEL_LETTERS[panel]} ${plot.quantity.id}`}>{slidersOf(plot, panel)}</div>),
      )}
    </div>
  );
}
