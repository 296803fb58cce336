import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { headingOf } from '../../../lessons/read-step';
import type { Sections } from '../../../lessons/sections';
import { Button } from '../../controls/Button';
import { Select } from '../../controls/Select';

interface StepOrderProps {
  readonly steps: Sections['steps'];
  readonly current: number;
  onChoose(index: number): void;
  onMove(direction: 1 | -1): void;
}

export function StepOrder({ steps, current, onChoose, onMove }: StepOrderProps): ReactNode {
  return (
    <div className="step-order">
      <Select<string>
        aria-label="Step"
        value={`${current}`}
        options={steps.map(([heading], index) => [`${index}`, `${index + 1}. ${headingOf(heading).title}`] as const)}
        onChange={(index) => onChoose(Number(index))}
      />
      <Button
        icon={ArrowUp}
        label="Move this step earlier"
        showLabel="never"
        tone="outlined"
        disabled={current < 1}
        onClick={() => onMove(-1)}
      />
      <Button
        icon={ArrowDown}
        label="Move this step later"
        showLabel="never"
        tone="outlined"
        disabled={current >= steps.length - 1}
        onClick={() => onMove(1)}
      />
    </div>
  );
}
