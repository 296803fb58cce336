import { ChevronsLeftRight } from 'lucide-react';
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { tidy } from '../../playground/actions/view';
import type { Scene } from '../../render/scene';
import { playground } from '../state/page';

const KEY_STEPS: Record<string, number> = { ArrowLeft: -0.02, ArrowRight: 0.02, Home: -1, End: 1 };

const moveTo = (share: number): void => playground.setView({ wipe: tidy(Math.max(0, Math.min(1, share)), 3) });

export function WipeHandle({ scene: { view, viewports } }: { readonly scene: Scene }): ReactNode {
  const { plot } = viewports[0];
  const drag = ({ currentTarget, pointerId, clientX }: PointerEvent): void => {
    const board = (currentTarget.parentElement as HTMLElement).getBoundingClientRect();
    if (currentTarget.hasPointerCapture(pointerId)) moveTo((clientX - board.left - plot.x) / plot.width);
  };
  return (
    <div
      className="wipe"
      style={{ left: plot.x + view.wipe * plot.width, top: plot.y, height: plot.height }}
      role="slider"
      tabIndex={0}
      aria-label="Wipe position"
      aria-valuenow={Math.round(100 * view.wipe)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={({ key }: KeyboardEvent) => key in KEY_STEPS && moveTo(view.wipe + KEY_STEPS[key])}
    >
      <ChevronsLeftRight aria-hidden />
    </div>
  );
}
