import type { ReactNode } from 'react';
import type { WaveFamily } from '../../numerics/waves';
import { refusesContactSensor } from '../../setup/experiment';
import { chosenParts, type Numerics, type ParameterKey, sensorKey } from '../../setup/numerics';
import { NUMERICS_KEYS } from '../../setup/numerics-keys';
import { sensorIdsIn, sensorNamed } from '../../setup/sensor-list';
import { ChoiceInput } from '../controls/ChoiceInput';
import { type ChangeNumerics, NumericsForm } from '../dock/NumericsForm';
import { colourOf } from './sensor-colour';

interface SensorNotesProps {
  readonly numerics: Numerics;
  readonly families: readonly WaveFamily[];
  readonly onChange: ChangeNumerics;
}

const CONTACT_FORM = NUMERICS_KEYS.contactSensor;

const contactFormsFor = (numerics: Numerics): Record<string, string> =>
  Object.fromEntries(
    Object.entries(CONTACT_FORM.options ?? {}).filter(
      ([form]) => !refusesContactSensor({ ...numerics, contactSensor: CONTACT_FORM.codec.read(form) }),
    ),
  );

/** What each sensor in use does, and its settings. */
export function SensorNotes({ numerics, families, onChange }: SensorNotesProps): ReactNode {
  const ids = new Set(families.flatMap((family) => sensorIdsIn(chosenParts(numerics)[sensorKey(family)])));
  return [...ids].map((id) => {
    const sensor = sensorNamed(id, numerics);
    const keys = (sensor.parameters ?? []).map(({ key }) => key as ParameterKey);
    return (
      <div key={id} className="sensor-note" style={{ borderColor: colourOf(sensor) }}>
        <p className="note">
          <strong>{sensor.label}.</strong> {sensor.summary}
        </p>
        <NumericsForm names={keys} numerics={numerics} onChange={onChange} />
        {id === 'contact' && (
          <ChoiceInput<string>
            spec={CONTACT_FORM}
            value={numerics.contactSensor}
            options={contactFormsFor(numerics)}
            onChange={(form) => onChange({ contactSensor: CONTACT_FORM.codec.read(form) })}
          />
        )}
      </div>
    );
  });
}
