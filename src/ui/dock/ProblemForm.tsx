import type { ReactNode } from 'react';
import type { CaseParameter } from '../../cases/case';
import { caseOf } from '../../cases/problem';
import { PROBLEM_KEYS, parameterKey } from '../../setup/link/keys';
import { indices } from '../../solver/grid';
import { ChoiceInput } from '../controls/ChoiceInput';
import { NumberInput } from '../controls/NumberInput';
import { useExperiment } from '../state/hooks';
import { playground } from '../state/page';

function ParameterInput({
  name,
  parameter,
  value,
}: {
  readonly name: string;
  readonly parameter: CaseParameter;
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
        onChange={(chosen) => playground.changeParameter(name, Number(chosen))}
      />
    );
  }
  const clear = parameter.unset ? () => playground.changeParameter(name, undefined) : undefined;
  return (
    <NumberInput
      spec={spec}
      value={value}
      placeholder={parameter.unset}
      onCommit={(typed) => playground.changeParameter(name, typed)}
      onClear={clear}
    />
  );
}

/** A case's parameters, its end time and its gas. */
export function ProblemForm(): ReactNode {
  const { problem } = useExperiment();
  const { parameters } = caseOf(problem);
  return (
    <div className="fields" key={problem.case}>
      {Object.entries(parameters).map(([name, parameter]) => (
        <ParameterInput key={name} name={name} parameter={parameter} value={problem.values[name]} />
      ))}
      {problem.viscosity && problem.values.re !== undefined && (
        <ChoiceInput
          spec={PROBLEM_KEYS.viscosity}
          value={problem.viscosity}
          options={{ constant: 'Constant', sutherland: 'Sutherland' }}
          onChange={(viscosity) => playground.changeProblem({ viscosity })}
        />
      )}
      {(['tEnd', 'gamma'] as const).map((name) => (
        <NumberInput
          key={name}
          spec={PROBLEM_KEYS[name]}
          value={problem[name]}
          onCommit={(typed) => playground.changeProblem({ [name]: typed })}
        />
      ))}
    </div>
  );
}
