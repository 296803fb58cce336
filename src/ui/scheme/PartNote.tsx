import type { ReactNode } from 'react';
import type { Part } from '../../numerics/part';
import type { ParameterKey } from '../../setup/model/numerics';
import { NumericsForm, type NumericsProps } from '../dock/NumericsForm';

interface PartNoteProps extends NumericsProps {
  readonly part: Part;
  readonly colour?: string;
  readonly children?: ReactNode;
}

export const parameterKeysOf = (part?: Part): ParameterKey[] =>
  (part?.parameters ?? []).map(({ key }) => key as ParameterKey);

/** What a sensor or a limiter does, and its settings. */
export function PartNote({ part, colour, children, ...form }: PartNoteProps): ReactNode {
  return (
    <div className="sensor-note" style={{ borderColor: colour }}>
      <p className="note">
        <strong>{part.label}.</strong> {part.summary}
      </p>
      <NumericsForm names={parameterKeysOf(part)} {...form} />
      {children}
    </div>
  );
}
