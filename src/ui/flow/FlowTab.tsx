import './flow.css';
import { SquareFunction } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { asCustom, hasFormulas } from '../../cases/as-formulas';
import { dimensionOf } from '../../cases/problem';
import { Button } from '../controls/Button';
import { ProblemForm } from '../dock/ProblemForm';
import { useExperiment } from '../state/hooks';
import { playground } from '../state/page';
import { DrawingTools } from './DrawingTools';
import { FormulaForm } from './FormulaForm';

function ToFormulas(): ReactNode {
  const { problem, panels } = useExperiment();
  const [refusal, setRefusal] = useState<string>();
  if (!hasFormulas(problem))
    return <p className="note">Formulas cannot say this flow, since one of its edges is of two kinds.</p>;
  return (
    <>
      <Button
        icon={SquareFunction}
        label="Edit this flow’s formulas"
        tone="outlined"
        onClick={() => setRefusal(playground.changeExperiment({ problem: asCustom(problem), panels }))}
      />
      <p className={refusal ? 'error' : 'note'}>
        {refusal ?? 'That makes it your own flow, with its initial state, domain, edges and bodies open to change.'}
      </p>
    </>
  );
}

export default function FlowTab(): ReactNode {
  const { problem } = useExperiment();
  if (problem.row) return <p className="note">Drag the bars to edit these cells.</p>;
  if (dimensionOf(problem) === 3) return <p className="note">Only flows in one or two dimensions can be edited.</p>;
  return (
    <>
      {dimensionOf(problem) === 2 && <DrawingTools />}
      {problem.case === 'custom' ? <FormulaForm problem={problem} /> : <ToFormulas />}
      <ProblemForm />
    </>
  );
}
