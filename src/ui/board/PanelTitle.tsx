import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { isVariant, panelName } from '../../setup/advice/panel-titles';
import { PANEL_LETTERS, panelLetter } from '../../setup/model/limits';
import type { OwnTitle } from '../../setup/model/method';
import type { Numerics } from '../../setup/model/numerics';
import { schemeLabel } from '../../setup/model/presets';
import { useDiagramPanel, useDock, useIsHidden } from '../state/hooks';
import { playground } from '../state/page';

/** In letters: about a line of a narrow panel's title. */
const LONG_DETAIL = 28;

interface PanelTitleProps {
  readonly panel: number;
  readonly numerics: Numerics;
  readonly title?: OwnTitle;
  readonly detail: string;
}

export function PanelTitle({ panel, numerics, title, detail: words }: PanelTitleProps): ReactNode {
  const [dock, diagramPanel] = [useDock(), useDiagramPanel()];
  const isOpen = dock === 'scheme' && diagramPanel === panel;
  const isFixed = useIsHidden('schemes');
  const name = (
    <span className="name">
      <span className="letter">{panelLetter(panel)}</span>
      <strong title={title?.name}>
        {title?.name ?? schemeLabel(numerics.scheme)}
        {!title && isVariant(numerics) && <span className="variant"> variant</span>}
      </strong>
      {!isFixed && <ChevronDown aria-hidden />}
    </span>
  );
  const detail = (
    <span className={`detail ${words.length > LONG_DETAIL ? 'long' : ''}`} title={words}>
      {words}
    </span>
  );
  if (isFixed)
    return (
      <div className="panel-title">
        {name}
        {detail}
      </div>
    );

  const toggle = (): void =>
    isOpen ? playground.closeDock() : playground.setView({ panel: PANEL_LETTERS[panel], dock: 'scheme' });
  return (
    <button
      type="button"
      className="button panel-title"
      aria-label={`Settings of ${panelName(panel, numerics, title)}`}
      aria-pressed={isOpen}
      onClick={toggle}
    >
      {name}
      {detail}
    </button>
  );
}
