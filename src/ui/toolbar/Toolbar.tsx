import './toolbar.css';
import { ChevronDown, CircleHelp, Download, GraduationCap, Minimize, Plus, Presentation, QrCode } from 'lucide-react';
import type { ReactNode } from 'react';
import { caseOf } from '../../cases/problem';
import { hasSimulation } from '../../playground/state';
import { MAX_PANELS } from '../../setup/model/limits';
import { Button } from '../controls/Button';
import { setPresenting } from '../presenting';
import { useExperiment, usePlayground, useRun } from '../state/hooks';
import { playground } from '../state/page';
import { DisplayControls } from './DisplayControls';

export function Toolbar(): ReactNode {
  const { problem, panels } = useExperiment();
  const hide = usePlayground(({ view }) => view.hide);
  const present = usePlayground(({ view }) => view.present);
  const hasFlow = useRun(hasSimulation);
  const { label } = caseOf(problem);

  return (
    <header className="control-bar toolbar">
      <h1 className="brand">
        <img src="icon.svg" alt="" />
        <span>Shockscope</span>
      </h1>
      {!hasFlow ? null : hide.includes('case') ? (
        <strong className="case-name">{label}</strong>
      ) : (
        <button
          type="button"
          className="button outlined case-name"
          aria-label={`Case: ${label}`}
          title="Choose a case (G)"
          onClick={() => playground.openDialog('gallery')}
        >
          <span>{label}</span>
          <ChevronDown aria-hidden />
        </button>
      )}
      <div className="display-controls">
        {hasFlow && !hide.includes('display') && <DisplayControls />}
        {hasFlow && !hide.includes('schemes') && (
          <Button
            icon={Plus}
            label="Add scheme"
            title="Add a panel, and restart"
            showLabel={present ? 'never' : 'narrow'}
            tone="outlined"
            className="add-scheme"
            disabled={panels.length >= MAX_PANELS}
            onClick={playground.addPanel}
          />
        )}
      </div>
      <nav className="row tight actions" aria-label="Page">
        {!hide.includes('lessons') && !present && (
          <Button
            icon={GraduationCap}
            label="Lessons"
            shortcut="L"
            showLabel="narrow"
            className="optional"
            onClick={() => playground.openDialog('lessons')}
          />
        )}
        {!hide.includes('share') && (
          <Button
            icon={QrCode}
            label="Share"
            shortcut="Q"
            showLabel={present ? 'never' : 'narrow'}
            onClick={() => playground.openDialog('share')}
          />
        )}
        {hasFlow && !hide.includes('share') && !present && (
          <Button
            icon={Download}
            label="Export"
            shortcut="E"
            showLabel="never"
            className="optional"
            onClick={() => playground.openDialog('export')}
          />
        )}
        <Button
          icon={present ? Minimize : Presentation}
          label={present ? 'Stop presenting' : 'Present'}
          shortcut="P"
          showLabel={present ? 'never' : 'narrow'}
          className={present ? '' : 'roomy'}
          onClick={() => setPresenting(!present)}
        />
        {!present && (
          <Button
            icon={CircleHelp}
            label="Help"
            shortcut="?"
            showLabel="never"
            className="optional"
            onClick={() => playground.openDialog('shortcuts')}
          />
        )}
      </nav>
    </header>
  );
}
