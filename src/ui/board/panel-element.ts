/** The element that lies over a panel's picture, on the board and in the close-up. */
import type { ComponentProps, CSSProperties } from 'react';
import type { Pointer } from '../../lessons/lesson';
import type { PanelState } from '../../playback/panel';
import type { Rect } from '../../render/arrange';
import { panelName } from '../../setup/advice/panel-titles';
import { PANEL_LETTERS } from '../../setup/model/limits';
import type { Numerics } from '../../setup/model/numerics';

export const boxOf = ({ x, y, width, height }: Rect, origin = { x: 0, y: 0 }): CSSProperties => ({
  left: x - origin.x,
  top: y - origin.y,
  width,
  height,
});

function statusOf(state: PanelState | undefined, playing: boolean): string {
  if (state?.failure) return 'failed';
  if (state?.finished) return 'done';
  return playing ? 'running' : 'paused';
}

/** Pages that embed Shockscope read the data attributes. A lesson's pointers are drawn on a canvas, so screen readers get them here. */
export function panelAttributes(
  panel: number,
  numerics: Numerics,
  state: PanelState | undefined,
  playing: boolean,
  pointers: readonly Pointer[] = [],
): ComponentProps<'section'> & Record<`data-${string}`, string | undefined> {
  const labels = pointers.filter(({ place }) => place?.panel === panel).map(({ label }) => label);
  return {
    className: 'panel',
    'aria-label': `Panel ${panelName(panel, numerics)}`,
    'aria-description': labels.length > 0 ? `Pointed at: ${labels.join('; ')}` : undefined,
    'data-panel': PANEL_LETTERS[panel],
    'data-status': statusOf(state, playing),
    'data-digest': state?.digest,
  };
}
