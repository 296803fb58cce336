import './dock.css';
import { ChartLine, Crosshair, Eye, type LucideIcon, Maximize2, Minimize2, SlidersHorizontal, X } from 'lucide-react';
import { type ComponentType, lazy, type ReactNode, useMemo } from 'react';
import { evidenceOf } from '../../lessons/stops';
import { PAPER_FIGURES } from '../../setup/examples/paper-figures';
import { Button } from '../controls/Button';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { isTinyScreen, useDock, usePlayground, usePointers, useStep } from '../state/hooks';
import { playground } from '../state/page';

const TABS = {
  charts: { label: 'Charts', icon: ChartLine, content: lazy(() => import('../charts/ChartsTab')) },
  probe: { label: 'Probe', icon: Crosshair, content: lazy(() => import('../probe/ProbeTab')) },
  view: { label: 'View', icon: Eye, content: lazy(() => import('./ViewTab')) },
  setup: { label: 'Setup', icon: SlidersHorizontal, content: lazy(() => import('./SetupTab')) },
} satisfies Record<string, { label: string; icon: LucideIcon; content: ComponentType }>;

/** These open from a panel's title, from Setup, from the hint and from a lesson, so they have no tab. */
const PANES = {
  ...TABS,
  scheme: { label: 'Scheme', content: lazy(() => import('../scheme/SchemeTab')) },
  flow: { label: 'Edit the flow', content: lazy(() => import('../flow/FlowTab')) },
  score: { label: 'Scorecard', content: lazy(() => import('../score/ScoreTab')) },
  sweep: { label: 'Sweep', content: lazy(() => import('../score/SweepTab')) },
  answer: { label: 'The true answer', content: lazy(() => import('../score/AnswerTab')) },
  dispersion: { label: 'Waves of every length', content: lazy(() => import('../charts/DispersionTab')) },
  homework: { label: 'Goals', content: lazy(() => import('../homework/HomeworkTab')) },
  marks: { label: 'The class’s marks', content: lazy(() => import('../homework/MarksTab')) },
  about: { label: 'About this flow', content: lazy(() => import('./AboutTab')) },
};

const FinishedFigure = lazy(() => import('../figures/FinishedFigure'));

export const DOCK_TABS = Object.keys(TABS) as (keyof typeof TABS)[];

export function DockTabs(): ReactNode {
  const open = useDock();
  return DOCK_TABS.map((id, index) => (
    <Button
      key={id}
      icon={TABS[id].icon}
      label={TABS[id].label}
      shortcut={`${index + 1}`}
      className="dock-tab"
      aria-pressed={id === open}
      onClick={() => playground.toggleDock(id, isTinyScreen())}
    />
  ));
}

export function Dock(): ReactNode {
  const shown = useDock();
  const step = useStep();
  // The true answer takes a second to load, so a step that will show it opens it unseen.
  const isUnseen = useMemo(() => shown === 'none' && step && evidenceOf(step).dock === 'answer', [shown, step]);
  const open = isUnseen ? 'answer' : shown;
  const main = usePlayground(({ view }) => view.main);
  const figure = usePlayground(({ view: { figure: id }, experiment }) =>
    id && PAPER_FIGURES[id].case === experiment.problem.case ? id : undefined,
  );
  const pointer = usePointers().find(({ place }) => !place);
  if (open === 'none') return null;
  const hasChart = open === 'charts' || open === 'probe' || open === 'dispersion';
  const isMain = hasChart && main === 'chart';
  const { label, content: Content } = PANES[open];
  return (
    <aside
      hidden={isUnseen}
      className={isUnseen ? undefined : `side dock ${open}-dock ${isMain ? 'main' : ''}`}
      aria-label={label}
    >
      <div className="side-head">
        <h2 className={pointer && 'pointing'}>{pointer?.label ?? label}</h2>
        {hasChart && (
          <Button
            icon={isMain ? Minimize2 : Maximize2}
            label={isMain ? 'Enlarge the flow' : 'Enlarge the chart'}
            showLabel="never"
            onClick={() => playground.setView({ main: isMain ? 'flow' : 'chart', dock: open })}
          />
        )}
        <Button icon={X} label={`Close ${label}`} showLabel="never" onClick={() => playground.closeDock()} />
      </div>
      <div className="side-body stack" key={open}>
        <ErrorBoundary>
          {figure && open === 'about' && <FinishedFigure id={figure} />}
          <Content />
          {figure && hasChart && <FinishedFigure id={figure} />}
        </ErrorBoundary>
      </div>
    </aside>
  );
}
