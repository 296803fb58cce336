import type { ReactNode } from 'react';
import { SENSORS, VARIABLES } from '../../numerics/registry';
import { familyOf, WAVE_FAMILIES, type WaveFamily } from '../../numerics/waves';
import { NUMERICS_KEYS } from '../../setup/link/numerics-keys';
import { readSensors, writeSensors } from '../../setup/link/sensor-list';
import { chosenParts, limiterKey, sensorKey } from '../../setup/model/numerics';
import { Select } from '../controls/Select';
import { TextLink } from '../controls/TextLink';
import type { NumericsProps } from '../dock/NumericsForm';
import { draftFor, type FormulaDraft } from './formula-draft';
import { laneStyle } from './sensor-colour';

interface WaveLaneProps extends NumericsProps {
  readonly family: WaveFamily;
  onEdit(draft: FormulaDraft): void;
}

/** What each family turns into, with a sketch of it. */
const FEATURES: Record<WaveFamily, { readonly name: string; readonly path: string }> = {
  acoustic: { name: 'shocks', path: 'M1 13c3 0 4-8 7-8s4 8 7 8c5 0 9-8 15-11v14h9' },
  entropy: { name: 'contacts', path: 'M1 4h19v12h19' },
  shear: { name: 'vortices', path: 'M1 16h17c9 0 11-13 2-13c-6 0-7 8-1 8c3 0 3-3 1-4M29 16h10' },
};

const FORMULA = 'formula';
const OPTIONS = [
  ...Object.entries(SENSORS).map(([id, { label }]) => [id, label] as const),
  [FORMULA, 'Formula…'] as const,
];

/** One wave family's way through the diagram, and the sensors that send it to the limiter. */
export function WaveLane({ family, numerics, onChange, onEdit }: WaveLaneProps): ReactNode {
  const key = sensorKey(family);
  const { label } = NUMERICS_KEYS[key];
  const chosen = chosenParts(numerics);
  const { ids, formula } = readSensors(chosen[key]);
  const entries: string[] = [...ids, ...(formula ? [FORMULA] : [])];
  const set = (next: readonly string[]): void => {
    const changes = { [key]: writeSensors({ ids: next, formula: next.includes(FORMULA) ? formula : '' }) };
    // A new formula changes nothing until it has been written.
    if (next.includes(FORMULA) && !formula) onEdit(draftFor({ ...numerics, ...changes }, family));
    else onChange(changes);
  };
  const isShared = WAVE_FAMILIES.every((other) => chosen[sensorKey(other)] === chosen[key]);
  const addable = OPTIONS.filter(([id]) => id !== 'always' && !entries.includes(id));
  const standIns = VARIABLES[chosen.variables].labels.filter((_, wave) => familyOf(wave) === family);

  return (
    <fieldset
      className="lane"
      style={laneStyle(numerics, family)}
      aria-label={label}
      disabled={chosen[limiterKey(family)] === 'none'}
    >
      <strong>{chosen.variables === 'waves' ? label : standIns.join(', ')}</strong>
      <span className="feature note">
        <svg viewBox="0 0 40 18" aria-hidden>
          <path d={FEATURES[family].path} />
        </svg>
        {FEATURES[family].name}
      </span>
      {(entries.length > 0 ? entries : ['never']).map((id, index, all) => (
        <Select<string>
          key={index}
          aria-label={`Sensor ${index > 0 ? `${index + 1} ` : ''}of the ${label.toLowerCase()}`}
          value={id}
          options={[['never', all.length > 1 ? 'Remove' : 'Never'], ...OPTIONS]}
          onChange={(next) => set(all.with(index, next))}
        />
      ))}
      <div className="lane-actions">
        {formula && (
          <TextLink
            aria-label={`Edit the formula of the ${label.toLowerCase()}`}
            onClick={() => onEdit(draftFor(numerics, family))}
          >
            edit
          </TextLink>
        )}
        {!isShared && (
          <TextLink
            aria-label={`Use the sensor of the ${label.toLowerCase()} on all waves`}
            onClick={() => onChange(Object.fromEntries(WAVE_FAMILIES.map((other) => [sensorKey(other), chosen[key]])))}
          >
            on all
          </TextLink>
        )}
        {entries.length > 0 && !entries.includes('always') && addable.length > 0 && (
          <Select<string>
            className="text-link"
            aria-label={`Add a sensor to the ${label.toLowerCase()}`}
            value=""
            options={[['', '+ or'], ...addable]}
            onChange={(added) => set([...entries, added])}
          />
        )}
      </div>
    </fieldset>
  );
}
