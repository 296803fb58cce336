import type { ReactNode } from 'react';
import { CENTRAL, UPWIND } from '../../numerics/upwinding';
import type { WaveFamily } from '../../numerics/waves';
import { NUMERICS_KEYS } from '../../setup/link/numerics-keys';
import { chosenParts, limiterKey, upwindKey } from '../../setup/model/numerics';
import { Select } from '../controls/Select';
import type { NumericsProps } from '../dock/NumericsForm';
import { laneStyle } from './sensor-colour';

interface LimiterLaneProps extends NumericsProps {
  readonly family: WaveFamily;
}

const OFFERED_SHARES = [UPWIND, 0.9, 0.8, 0.7, 0.6, CENTRAL];
const SHARE_NAMES: Record<number, string> = { [UPWIND]: 'Upwind', [CENTRAL]: 'Central' };

/** The end of one family's lane: its limiter where its sensor fires, and its upwinding elsewhere. */
export function LimiterLane({ family, numerics, onChange }: LimiterLaneProps): ReactNode {
  const chosen = chosenParts(numerics);
  const [limiter, upwind] = [limiterKey(family), upwindKey(family)] as const;
  const shares = [...new Set([...OFFERED_SHARES, chosen[upwind]])].sort((a, b) => b - a);
  return (
    <div className="lane lane-end" style={laneStyle(numerics, family)}>
      <span className="note">limited by</span>
      <Select<string>
        aria-label={NUMERICS_KEYS[limiter].label}
        value={chosen[limiter]}
        options={NUMERICS_KEYS[limiter].options ?? {}}
        onChange={(id) => onChange({ [limiter]: id })}
      />
      <span className="note">elsewhere</span>
      <Select<string>
        aria-label={NUMERICS_KEYS[upwind].label}
        value={`${chosen[upwind]}`}
        options={shares.map((share) => [`${share}`, SHARE_NAMES[share] ?? `η = ${share}`] as const)}
        onChange={(share) => onChange({ [upwind]: Number(share) })}
      />
    </div>
  );
}
