import type { ReactNode } from 'react';
import { FLUXES } from '../../numerics/registry';
import { limitersOf, limits } from '../../numerics/scheme';
import type { WaveFamily } from '../../numerics/waves';
import { NUMERICS_KEYS } from '../../setup/link/numerics-keys';
import { chosenParts, type Numerics, type ParameterKey } from '../../setup/model/numerics';
import { schemeOf } from '../../setup/model/resolve';
import { Select } from '../controls/Select';
import { type ChangeNumerics, NumericsForm } from '../dock/NumericsForm';
import type { FormulaDraft } from './formula-draft';
import { SensorNotes } from './SensorNotes';
import { WaveLane } from './WaveLane';

interface SchemeDiagramProps {
  readonly numerics: Numerics;
  /** Those that the flow has. */
  readonly families: readonly WaveFamily[];
  readonly onChange: ChangeNumerics;
  onEdit(draft: FormulaDraft): void;
}

const NO_LIMITER = 'The linear values always stand, so there is nothing for a sensor to decide.';
const NO_SENSOR = 'No wave has a sensor yet, so the limiter never acts.';

/** What happens at a face, from top to bottom: linear state, a sensor per wave, limiter, flux. */
export function SchemeDiagram({ numerics, families, onChange, onEdit }: SchemeDiagramProps): ReactNode {
  const scheme = schemeOf(numerics);
  const chosen = { ...numerics, ...chosenParts(numerics) };
  const [limiter] = limitersOf(scheme);
  const flux = FLUXES[numerics.flux];

  const box = (name: 'linear' | 'limiter' | 'flux', sentence: string, form?: ReactNode): ReactNode => (
    <div className="part">
      <div className="part-choice">
        <strong>{NUMERICS_KEYS[name].label}</strong>
        <Select<string>
          value={chosen[name]}
          aria-label={NUMERICS_KEYS[name].label}
          options={NUMERICS_KEYS[name].options ?? {}}
          onChange={(value) => onChange({ [name]: value })}
        />
      </div>
      <p className="note">{sentence}</p>
      {form}
    </div>
  );
  const fluxKeys = (flux.parameters ?? []).map(({ key }): ParameterKey => key);

  return (
    <>
      <section className="scheme-diagram" aria-label="Scheme diagram">
        {box('linear', scheme.linear.summary)}
        <div className="lanes">
          {families.map((family) => (
            <WaveLane
              key={family}
              family={family}
              numerics={numerics}
              disabled={!limiter}
              onChange={onChange}
              onEdit={onEdit}
            />
          ))}
        </div>
        {box('limiter', !limiter ? NO_LIMITER : limits(scheme) ? limiter.summary : NO_SENSOR)}
        {box('flux', flux.summary, <NumericsForm names={fluxKeys} numerics={numerics} onChange={onChange} />)}
      </section>
      {limiter && <SensorNotes numerics={numerics} families={families} onChange={onChange} onEdit={onEdit} />}
    </>
  );
}
