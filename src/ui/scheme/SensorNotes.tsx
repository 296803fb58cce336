import type { ReactNode } from 'react';
import type { WaveFamily } from '../../numerics/waves';
import { chosenParts, type Numerics, type ParameterKey, sensorKey } from '../../setup/numerics';
import { sensorIdsIn, sensorNamed } from '../../setup/sensor-list';
import { type ChangeNumerics, NumericsForm } from '../dock/NumericsForm';
import { colourOf } from './sensor-colour';

interface SensorNotesProps {
  readonly numerics: Numerics;
  readonly families: readonly WaveFamily[];
  readonly onChange: ChangeNumerics;
}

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
        <NumericsForm
          names={id === 'contact' ? [...keys, 'contactSensor'] : keys}
          numerics={numerics}
          onChange={onChange}
        />
      </div>
    );
  });
}
