import { type ReactNode, useState } from 'react';
import { number } from '../../setup/link/codecs';
import { replaceThresholds, thresholdValues } from '../../setup/model/formula-sensors';
import { LogSliderInput } from '../controls/LogSliderInput';

const SIZE = number(0, 1e30);
const DECADES_EACH_WAY = 2;

function Threshold({
  label,
  value,
  onChange,
}: {
  readonly label: string;
  readonly value: number;
  onChange(value: number): unknown;
}): ReactNode {
  const decade = Math.round(Math.log10(Math.abs(value) || 0.01));
  // The slider keeps its ends while it is used, and moves them only for a value that is typed beyond them.
  const [middle, setMiddle] = useState(decade);
  if (Math.abs(decade - middle) > DECADES_EACH_WAY) setMiddle(decade);
  return (
    <LogSliderInput
      spec={{ label: value < 0 ? `${label}, below zero` : label, help: '', codec: SIZE }}
      value={Math.abs(value)}
      decades={[middle - DECADES_EACH_WAY, middle + DECADES_EACH_WAY]}
      onCommit={(size) => onChange(value < 0 ? -size : size)}
    />
  );
}

/** A slider for each number that a formula compares with. */
export function FormulaThresholds({
  formula,
  onChange,
}: {
  readonly formula: string;
  onChange(formula: string): unknown;
}): ReactNode {
  const values = thresholdValues(formula);
  return (
    <div className="fields">
      {values.map((value, index) => {
        const label = values.length > 1 ? `Threshold ${index + 1}` : 'Threshold';
        const change = (moved: number): unknown =>
          onChange(replaceThresholds(formula, (other) => (other === index ? moved : undefined)));
        return <Threshold key={label} label={label} value={value} onChange={change} />;
      })}
    </div>
  );
}
