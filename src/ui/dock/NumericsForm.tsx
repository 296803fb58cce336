import type { ReactNode } from 'react';
import type { Key } from '../../setup/link/keys';
import { NUMERICS_KEYS, type NumericsKey } from '../../setup/link/numerics-keys';
import { inForce, isThresholdKey, type Numerics } from '../../setup/model/numerics';
import { ChoiceInput } from '../controls/ChoiceInput';
import { LogSliderInput } from '../controls/LogSliderInput';
import { NumberInput } from '../controls/NumberInput';

/** May return why the change is refused. */
export type ChangeNumerics = (changes: Partial<Numerics>) => string | undefined;

/** What every control of a panel's numerics is given. */
export interface NumericsProps {
  readonly numerics: Numerics;
  readonly onChange: ChangeNumerics;
}

interface NumericsFormProps extends NumericsProps {
  readonly names: readonly NumericsKey[];
}

const THRESHOLD_DECADES = [-4, 0] as const;

/** One input for each of these keys: a choice, a threshold's slider, or a number. */
export function NumericsForm({ names, numerics, onChange }: NumericsFormProps): ReactNode {
  const chosen = inForce(numerics);
  const inputFor = (name: NumericsKey): ReactNode => {
    const [spec, value] = [NUMERICS_KEYS[name], chosen[name]];
    const commit = (next: string | number): string | undefined => onChange({ [name]: next });
    if (typeof value === 'string')
      return (
        <ChoiceInput<string> key={name} spec={spec} value={value} options={spec.options ?? {}} onChange={commit} />
      );
    const props = { spec: spec as Key<number>, value, onCommit: commit };
    return isThresholdKey(name) ? (
      <LogSliderInput key={name} decades={THRESHOLD_DECADES} {...props} />
    ) : (
      <NumberInput key={name} {...props} />
    );
  };
  return names.length > 0 && <div className="fields">{names.map(inputFor)}</div>;
}
