import type { ReactNode } from 'react';
import { type Setting, settingNamed } from '../../score/settings';
import { suggestedVariation } from '../../score/suggestion';
import { ChoiceInput } from '../controls/ChoiceInput';
import { useExperiment, usePlayground } from '../state/hooks';
import { playground } from '../state/page';
import { VariationForm } from './VariationForm';

interface SettingChoiceProps {
  readonly label: string;
  readonly settings: readonly Setting[];
}

/** Which setting to vary, if any, and over what range. */
export function SettingChoice({ label, settings }: SettingChoiceProps): ReactNode {
  const experiment = useExperiment();
  const variation = usePlayground(({ view }) => view.vary);
  const setting = variation && settingNamed(settings, variation.setting);
  const choose = (key: string): void => {
    const chosen = settingNamed(settings, key);
    playground.setView({ vary: chosen && suggestedVariation(experiment, chosen) });
  };
  return (
    <>
      <ChoiceInput<string>
        spec={{ label }}
        value={setting?.key ?? ''}
        options={[['', 'Nothing'], ...settings.map(({ key, label: name }) => [key, name] as const)]}
        onChange={choose}
      />
      {setting && <VariationForm setting={setting} variation={variation} />}
    </>
  );
}
