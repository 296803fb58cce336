import { ChartSpline, PencilRuler, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { caseOf, dimensionOf, wholeGrid } from '../../cases/problem';
import { cellsCodec, ON_OFF, PROBLEM_KEYS } from '../../setup/link/keys';
import { gridName } from '../../setup/model/panel-grids';
import { parametersInUse } from '../../setup/model/resolve';
import { Button } from '../controls/Button';
import { ChoiceInput } from '../controls/ChoiceInput';
import { NumberInput } from '../controls/NumberInput';
import { useExperiment } from '../state/hooks';
import { playground } from '../state/page';
import { NumericsForm } from './NumericsForm';
import { ProblemForm } from './ProblemForm';

function GridForm(): ReactNode {
  const { problem } = useExperiment();
  const { cells: defaultCells, paperCells } = caseOf(problem);
  const { cells } = wholeGrid(problem);
  const codec = cellsCodec(dimensionOf(problem));
  const preset = (name: string, nx: number): ReactNode => (
    <Button
      label={`${name}: ${gridName({ ...problem, nx, ny: undefined })}`}
      tone="outlined"
      aria-pressed={nx === problem.nx && !problem.ny}
      onClick={() => playground.changeProblem({ nx, ny: undefined })}
    />
  );
  return (
    <>
      <div className="row">
        {defaultCells !== paperCells?.[0] && preset('Default', defaultCells)}
        {paperCells && preset('Paper’s grid', paperCells[0])}
      </div>
      <div className="fields">
        <NumberInput
          spec={{ ...PROBLEM_KEYS.nx, codec }}
          value={problem.nx}
          onCommit={(nx) => playground.changeProblem({ nx })}
        />
        {cells.length > 1 && (
          <NumberInput
            spec={{ ...PROBLEM_KEYS.ny, codec }}
            value={problem.ny}
            placeholder={`${cells[1]}`}
            onCommit={(ny) => playground.changeProblem({ ny })}
            onClear={() => playground.changeProblem({ ny: undefined })}
          />
        )}
        {problem.octant && (
          <ChoiceInput
            spec={PROBLEM_KEYS.octant}
            value={problem.octant}
            options={ON_OFF}
            onChange={(octant) => playground.changeProblem({ octant })}
          />
        )}
      </div>
    </>
  );
}

export default function SetupTab(): ReactNode {
  const { problem, panels } = useExperiment();
  const { citation } = caseOf(problem);
  const parameterKeys = new Set(panels.flatMap(({ numerics }) => parametersInUse(numerics).map(({ key }) => key)));
  return (
    <>
      <p className="note with-icon">
        <RotateCcw aria-hidden />
        Every change here restarts the run. To change a scheme’s parts, or to switch mid-run, click a panel’s title.
      </p>
      <div className="row">
        {dimensionOf(problem) < 3 && (
          <Button
            icon={PencilRuler}
            label={dimensionOf(problem) === 1 ? 'Edit this flow' : 'Edit this flow, or draw on it'}
            tone="outlined"
            onClick={() => playground.setView({ dock: 'flow' })}
          />
        )}
        <Button
          icon={ChartSpline}
          label="Sweep a setting"
          tone="outlined"
          onClick={() => playground.setView({ dock: 'sweep' })}
        />
      </div>
      <h3>Grid</h3>
      <GridForm />
      <h3>Flow</h3>
      <ProblemForm />
      <p className="note">{citation}.</p>
      <h3>Numerics, for all panels</h3>
      <NumericsForm
        names={[...parameterKeys, 'safeguard', 'flux', 'integrator', 'precision', 'cfl']}
        numerics={panels[panels.length - 1].numerics}
        onChange={(changes) => playground.changeNumerics(changes)}
      />
    </>
  );
}
