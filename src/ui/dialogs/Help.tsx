import './dialogs.css';
import type { ReactNode } from 'react';
import { Modal } from '../controls/Modal';
import { SHORTCUTS } from '../shortcuts';

const KEY_NAMES: Record<string, string> = { ' ': 'Space', pageup: 'PgUp', pagedown: 'PgDn', '-': '−' };

const GESTURES = [
  ['Hover', 'Values in every panel'],
  ['Click or tap', 'Inspect a face'],
  ['Drag', 'Draw a profile line; pan when zoomed in'],
  ['Shift and drag', 'Draw a profile line at any zoom'],
  ['Wheel or pinch', 'Zoom all panels together'],
  ['Arrow keys', 'Pan or orbit, once the flow has the focus'],
];

export default function Help(): ReactNode {
  return (
    <Modal
      title="Keys and gestures"
      description="Shockscope implements Chamarthi, Hoffmann and Frankel, “A wave appropriate discontinuity sensor approach for compressible flows” (2023)."
      width="wide"
    >
      <dl className="shortcuts" tabIndex={0}>
        {SHORTCUTS.map(({ label, keys }) => (
          <div key={label}>
            <dt>
              {Object.keys(keys).map((key) => (
                <kbd key={key}>{KEY_NAMES[key] ?? key.toUpperCase()}</kbd>
              ))}
            </dt>
            <dd>{label}</dd>
          </div>
        ))}
        {GESTURES.map(([gesture, effect]) => (
          <div key={gesture}>
            <dt>{gesture}</dt>
            <dd>{effect}</dd>
          </div>
        ))}
      </dl>
    </Modal>
  );
}
