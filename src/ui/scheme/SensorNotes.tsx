import type { ReactNode } from 'react';
import type { WaveFamily } from '../../numerics/waves';
import { NUMERICS_KEYS } from '../../setup/link/numerics-keys';
import { builtInSensors } from '../../setup/link/sensor-list';
import { refusesContactSensor } from '../../setup/model/experiment';
import { familiesSharing, formulaOf, sensorListOf } from '../../setup/model/formula-sensors';
import type { Numerics } from '../../setup/model/numerics';
import { ChoiceInput } from '../controls/ChoiceInput';
import { lazyPart } from '../controls/ErrorBoundary';
import type { NumericsProps } from '../dock/NumericsForm';
import { draftFor, type FormulaDraft } from './formula-draft';
import { PartNote } from './PartNote';
import { colourOf } from './sensor-colour';

interface SensorNotesProps extends NumericsProps {
  readonly families: readonly WaveFamily[];
  onEdit(draft: FormulaDraft): void;
}

const FormulaNote = lazyPart(() => import('./FormulaNote'));

const CONTACT_FORM = NUMERICS_KEYS.contactSensor;

const contactFormsFor = (numerics: Numerics): Record<string, string> =>
  Object.fromEntries(
    Object.entries(CONTACT_FORM.options ?? {}).filter(
      ([form]) => !refusesContactSensor({ ...numerics, contactSensor: CONTACT_FORM.codec.read(form) }),
    ),
  );

/** What each sensor in use does, and its settings. */
export function SensorNotes({ numerics, families, onChange, onEdit }: SensorNotesProps): ReactNode {
  const ids = new Set(families.flatMap((family) => sensorListOf(numerics, family).ids));
  const formulas = families
    .filter((family) => formulaOf(numerics, family))
    .filter((family) => familiesSharing(numerics, family).find((other) => families.includes(other)) === family)
    .map((family) => (
      <FormulaNote
        key={family}
        numerics={numerics}
        family={family}
        onChange={onChange}
        onEdit={() => onEdit(draftFor(numerics, family))}
      />
    ));
  const builtIn = [...ids].map((id) => {
    const sensor = builtInSensors(numerics)[id];
    return (
      <PartNote key={id} part={sensor} colour={colourOf(sensor)} numerics={numerics} onChange={onChange}>
        {id === 'contact' && (
          <ChoiceInput<string>
            spec={CONTACT_FORM}
            value={numerics.contactSensor}
            options={contactFormsFor(numerics)}
            onChange={(form) => onChange({ contactSensor: CONTACT_FORM.codec.read(form) })}
          />
        )}
      </PartNote>
    );
  });
  return [...formulas, ...builtIn];
}
