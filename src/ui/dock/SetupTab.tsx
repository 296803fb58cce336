import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Parameter } from '../../cases/case';
import { caseOf, dimensionOf, wholeGrid } from '../../cases/problem';
import { cellsCodec, ON_OFF, PROBLEM_KEYS, parameterKey } from '../../setup/keys';
import { parametersInUse } from '../../setup/resolve';
import { indices } from '../../solver/grid';
import { Button } from '../controls/Button';
import { ChoiceInput } from '../controls/ChoiceInput';
import { NumberInput } from '../controls/NumberInput';
import { changeNumerics, changeParameter, changeProblem } from '../state/edits';
import { useExperiment } from '../state/setup-store';
import { NumericsForm } from './NumericsForm';

function ParameterInput({
  name,
  parameter,
  value,
}: {
  readonly name: string;
  readonly parameter: Parameter;
  readonly value?: number;
}): ReactNode {
  const spec = parameterKey(parameter);
  if (parameter.choosesPreset) {
    const options = Object.fromEntries(indices(parameter.range[1]).map((k) => [k + 1, `Number ${k + 1}`]));
    return (
      <ChoiceInput
        spec={spec}
        value={`${value}`}
        options={options}
        onChange={(chosen) => changeParameter(name, Number(chosen))}
      />
    );
  }
  const clear = parameter.unset ? () => changeParameter(name, undefined) : undefined;
  return (
    <NumberInput
      spec={spec}
      value={value}
      placeholder={parameter.unset}
      onCommit={(typed) => changeParameter(name, typed)}
      onClear={clear}
    />
  );
}

function GridForm(): ReactNode {
  const { problem } = useExperiment();
  const { cells: defaultCells, paperCells } = caseOf(problem);
  const { cells } = wholeGrid(problem);
  const codec = cellsCodec(dimensionOf(problem));
  const preset = (name: string, nx: number): ReactNode => (
    <Button
      label={`${name}: ${wholeGrid({ case: problem.case, nx }).cells.join(' × ')}`}
      tone="outlined"
      aria-pressed={nx === problem.nx && !problem.ny}
      onClick={() => changeProblem({ nx, ny: undefined })}
    />
  );
  return (
    <>
      <div className="row">
        {defaultCells !== paperCells?.[0] && preset('Default', defaultCells)}
        {paperCells && preset('Paper’s grid', paperCells[0])}
      </div>
      <div className="fields">
        <NumberInput spec={{ ...PROBLEM_KEYS.nx, codec }} value={problem.nx} onCommit={(nx) => changeProblem({ nx })} />
        {cells.length > 1 && (
          <NumberInput
            spec={{ ...PROBLEM_KEYS.ny, codec }}
            value={problem.ny}
            placeholder={`${cells[1]}`}
            onCommit={(ny) => changeProblem({ ny })}
            onClear={() => changeProblem({ ny: undefined })}
          />
        )}
        {problem.octant && (
          <ChoiceInput
            spec={PROBLEM_KEYS.octant}
            value={problem.octant}
            options={ON_OFF}
            onChange={(octant) => changeProblem({ octant })}
          />
        )}
      </div>
    </>
  );
}

export default function SetupTab(): ReactNode {
  const { problem, panels } = useExperiment();
  const { parameters, citation } = caseOf(problem);
  const parameterKeys = new Set(panels.flatMap(({ numerics }) => parametersInUse(numerics).map(({ key }) => key)));
  return (
    <>
      <p className="note with-icon">
        <RotateCcw aria-hidden />
        Every change here restarts the run. To change a scheme’s parts, or to switch mid-run, click a panel’s title.
      </p>
      <h3>Grid</h3>
      <GridForm />
      <h3>Flow</h3>
      <div className="fields" key={problem.case}>
        {Object.entries(parameters).map(([name, parameter]) => (
          <ParameterInput key={name} name={name} parameter={parameter} value={problem.values[name]} />
        ))}
        {problem.viscosity && problem.values.re !== undefined && (
          <ChoiceInput
            spec={PROBLEM_KEYS.viscosity}
            value={problem.viscosity}
            options={{ constant: 'Constant', sutherland: 'Sutherland' }}
            onChange={(viscosity) => changeProblem({ viscosity })}
          />
        )}
        <NumberInput spec={PROBLEM_KEYS.tEnd} value={problem.tEnd} onCommit={(tEnd) => changeProblem({ tEnd })} />
        <NumberInput spec={PROBLEM_KEYS.gamma} value={problem.gamma} onCommit={(gamma) => changeProblem({ gamma })} />
      </div>
      <p className="note">{citation}.</p>
      <h3>Numerics, for all panels</h3>
      <NumericsForm
        names={[...parameterKeys, 'safeguard', 'flux', 'precision', 'cfl']}
        numerics={panels[panels.length - 1].numerics}
        onChange={(changes) => changeNumerics(changes)}
      />
    </>
  );
}
