import type { ReactNode } from 'react';
import type { Setting } from '../../score/settings';
import { POINT_COUNT, type Variation } from '../../setup/link/sweep-keys';
import { Checkbox } from '../controls/Checkbox';
import { NumberInput } from '../controls/NumberInput';
import { playground } from '../state/page';

/** The range of a sweep. It goes into the link, and so the sweep can be shared. */
export function VariationForm({ setting, variation }: { setting: Setting; variation: Variation }): ReactNode {
  const change = (changes: Partial<Variation>): string | undefined => {
    const changed = { ...variation, ...changes };
    // The ends are typed one at a time, so they may pass each other.
    const [from, to] = [changed.from, changed.to].sort((a, b) => a - b);
    if (from === to) return 'The two ends must differ.';
    playground.setView({ vary: { ...changed, from, to, spacing: from > 0 ? changed.spacing : 'linear' } });
    return undefined;
  };
  const end = (name: 'from' | 'to', label: string): ReactNode => (
    <NumberInput
      spec={{ label, help: '', codec: setting.codec }}
      value={variation[name]}
      onCommit={(value) => change({ [name]: value })}
    />
  );
  return (
    <>
      {end('from', 'From')}
      {end('to', 'To')}
      <NumberInput
        spec={{ label: 'Points', help: '', codec: POINT_COUNT }}
        value={variation.points}
        onCommit={(points) => change({ points })}
      />
      {variation.from > 0 && (
        <Checkbox
          label="Log"
          checked={variation.spacing === 'log'}
          onChange={(isLog) => change({ spacing: isLog ? 'log' : 'linear' })}
        />
      )}
    </>
  );
}
