import { type ReactNode, useState } from 'react';
import type { Part } from '../../numerics/part';
import { FLUXES, VARIABLES } from '../../numerics/registry';
import { limits } from '../../numerics/scheme';
import { UPWIND } from '../../numerics/upwinding';
import type { WaveFamily } from '../../numerics/waves';
import { NUMERICS_KEYS } from '../../setup/link/numerics-keys';
import { inForce, limiterKey, upwindKey, withLimiterOnAll } from '../../setup/model/numerics';
import { schemeOf } from '../../setup/model/resolve';
import { TextLink } from '../controls/TextLink';
import { NumericsForm, type NumericsProps } from '../dock/NumericsForm';
import type { FormulaDraft } from './formula-draft';
import { LimiterLane } from './LimiterLane';
import { PartBox } from './PartBox';
import { PartNote, parameterKeysOf } from './PartNote';
import { SensorNotes } from './SensorNotes';
import { WaveLane } from './WaveLane';

interface SchemeDiagramProps extends NumericsProps {
  /** Those that the flow has. */
  readonly families: readonly WaveFamily[];
  onEdit(draft: FormulaDraft): void;
}

const NO_LIMITER = 'The linear values always stand, so there is nothing for a sensor to decide.';
const NO_SENSOR = 'No wave has a sensor yet, so the limiter never acts.';
const UPWINDING =
  'Upwind values damp short waves. Central ones, at η\u00a0=\u00a00.5, meet at the face and damp nothing.';

/** What happens at a face, from top to bottom. Each wave has a lane, and the lanes join at the limiter while they agree. */
export function SchemeDiagram({ numerics, families, onChange, onEdit }: SchemeDiagramProps): ReactNode {
  const scheme = schemeOf(numerics);
  const chosen = inForce(numerics);
  const flux = FLUXES[numerics.flux];
  const limiters = [...new Set(families.map((family) => scheme.limiters[family]))];
  const firstLimiter = chosen[limiterKey(families[0])];

  const [wantsApart, setWantsApart] = useState(false);
  const lanesAgree = limiters.length === 1 && !families.some((family) => scheme.centred.includes(family));
  const areApart = wantsApart || !lanesAgree;
  const join = (): void => {
    setWantsApart(false);
    const upwind = Object.fromEntries(families.map((family) => [upwindKey(family), UPWIND]));
    if (!lanesAgree) onChange({ ...withLimiterOnAll(firstLimiter), ...upwind });
  };

  const settingsOf = (part?: Part): ReactNode => (
    <NumericsForm names={parameterKeysOf(part)} numerics={numerics} onChange={onChange} />
  );
  const box = (name: 'linear' | 'flux', part: Part): ReactNode => (
    <PartBox name={name} value={chosen[name]} sentence={part.summary} onChange={(id) => onChange({ [name]: id })}>
      {settingsOf(part)}
    </PartBox>
  );
  const sharedLimiter = (
    <PartBox
      name="limiter"
      value={firstLimiter}
      sentence={
        <>
          {!limiters[0] ? NO_LIMITER : limits(scheme) ? limiters[0].summary : NO_SENSOR}{' '}
          <TextLink aria-label="Choose a limiter and upwinding for each wave" onClick={() => setWantsApart(true)}>
            for each wave
          </TextLink>
        </>
      }
      onChange={(id) => onChange(withLimiterOnAll(NUMERICS_KEYS.limiter.codec.read(id)))}
    >
      {settingsOf(limiters[0])}
    </PartBox>
  );

  return (
    <>
      <section className="scheme-diagram" aria-label="Scheme diagram">
        {box('linear', scheme.linear)}
        {scheme.variables !== VARIABLES.waves && (
          <p className="part note">
            <strong>{scheme.variables.label} variables.</strong> {scheme.variables.summary}
          </p>
        )}
        <div className="lanes">
          {families.map((family) => (
            <WaveLane key={family} family={family} numerics={numerics} onChange={onChange} onEdit={onEdit} />
          ))}
        </div>
        {areApart ? (
          <div className="lanes">
            {families.map((family) => (
              <LimiterLane key={family} family={family} numerics={numerics} onChange={onChange} />
            ))}
          </div>
        ) : (
          sharedLimiter
        )}
        {box('flux', flux)}
      </section>
      {areApart && (
        <>
          <p className="note">
            {UPWINDING} <TextLink onClick={join}>treat all waves alike</TextLink>
          </p>
          {limiters.map(
            (limiter) =>
              limiter && <PartNote key={limiter.label} part={limiter} numerics={numerics} onChange={onChange} />,
          )}
        </>
      )}
      <SensorNotes
        numerics={numerics}
        families={families.filter((family) => scheme.limiters[family])}
        onChange={onChange}
        onEdit={onEdit}
      />
    </>
  );
}
