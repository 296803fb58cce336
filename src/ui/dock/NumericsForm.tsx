import type { ReactNode } from 'react';
import { hasContactSensor, hasShockSensor, offersContactForms, SCHEMES } from '../../numerics/schemes';
import { NUMERICS_KEYS } from '../../setup/keys';
import { CHOICE_WORDS } from '../../setup/panel-titles';
import type { Numerics } from '../../solver/flow';
import { ChoiceInput } from '../controls/ChoiceInput';
import { LogSliderInput } from '../controls/LogSliderInput';
import { NumberInput } from '../controls/NumberInput';

interface NumericsFormProps {
  /** Of each panel that the fields act on. They show the last one's values. */
  readonly numerics: readonly Numerics[];
  readonly midRun?: boolean;
  onChange(changes: Partial<Numerics>): string | undefined;
}

const THRESHOLD_DECADES = [-4, 0] as const;

/** Only the settings that have an effect on these schemes. */
export function NumericsForm({ numerics, midRun, onChange }: NumericsFormProps): ReactNode {
  const shown = numerics[numerics.length - 1];
  const schemes = numerics.map(({ scheme }) => SCHEMES[scheme]);
  const { mp, ...commonSensors } = CHOICE_WORDS.contactSensor;
  const allowsMp = numerics.every(({ scheme }) => scheme === 'mig-s');

  const threshold = (name: 'shockCut' | 'contactCut'): ReactNode => (
    <LogSliderInput
      spec={NUMERICS_KEYS[name]}
      value={shown[name]}
      decades={THRESHOLD_DECADES}
      onCommit={(value) => onChange({ [name]: value })}
    />
  );
  const choice = (name: keyof typeof CHOICE_WORDS, options: Record<string, string> = CHOICE_WORDS[name]): ReactNode => (
    <ChoiceInput<string>
      spec={NUMERICS_KEYS[name]}
      value={shown[name]}
      options={options}
      onChange={(value) => onChange({ [name]: value })}
    />
  );

  return (
    <div className="fields">
      {schemes.some(hasShockSensor) && threshold('shockCut')}
      {schemes.some(hasContactSensor) && shown.contactSensor !== 'mp' && threshold('contactCut')}
      {schemes.some(offersContactForms) &&
        choice('contactSensor', allowsMp || shown.contactSensor === 'mp' ? { ...commonSensors, mp } : commonSensors)}
      {choice('safeguard')}
      {choice('flux')}
      {!midRun && choice('precision')}
      <NumberInput spec={NUMERICS_KEYS.cfl} value={shown.cfl} onCommit={(cfl) => onChange({ cfl })} />
    </div>
  );
}
