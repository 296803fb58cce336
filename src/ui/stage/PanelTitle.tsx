import { ChevronDown } from 'lucide-react';
import { lazy, memo, type ReactNode } from 'react';
import { SCHEMES } from '../../numerics/schemes';
import { PANEL_LETTERS } from '../../setup/limits';
import { panelName } from '../../setup/panel-titles';
import type { Numerics } from '../../solver/flow';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { Flyout } from '../controls/Flyout';
import { useIsHidden } from '../state/page-store';

const PanelSettings = lazy(() => import('./PanelSettings'));

interface PanelTitleProps {
  readonly panel: number;
  readonly numerics: Numerics;
  readonly detail: string;
}

function Title({ panel, numerics, detail: words }: PanelTitleProps): ReactNode {
  const name = (
    <>
      <span className="letter">{PANEL_LETTERS[panel].toUpperCase()}</span>
      <strong>{SCHEMES[numerics.scheme].label}</strong>
    </>
  );
  const detail = <span className="detail">{words}</span>;
  if (useIsHidden('schemes'))
    return (
      <div className="panel-title">
        {name}
        {detail}
      </div>
    );

  const label = `Settings of ${panelName(panel, numerics)}`;
  return (
    <Flyout
      label={label}
      trigger={
        <button type="button" className="button panel-title" aria-label={label}>
          {name}
          <ChevronDown aria-hidden />
          {detail}
        </button>
      }
    >
      <ErrorBoundary>
        <PanelSettings panel={panel} current={numerics} />
      </ErrorBoundary>
    </Flyout>
  );
}

/** Every frame brings equal numerics in a new object, and an open flyout need not redraw for that. */
export const PanelTitle = memo(Title, (before, after) => JSON.stringify(before) === JSON.stringify(after));
