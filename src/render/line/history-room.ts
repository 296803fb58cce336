import type { View } from '../../setup/link/view';
import type { Method } from '../../setup/model/method';
import { possibleFlags } from '../../setup/model/shown-sensors';

/** Of a 1D plot's height. Slopes need more room than flags do. */
const SHARES = { flags: 0.3, characteristics: 0.55 };

/** The room that the x–t diagram gets. Density alone is a grey wash, which says less than the curve above it. */
export function historyShare({ xt, characteristics, sensor, compare }: View, methods: readonly Method[]): number {
  if (xt === 'off') return 0;
  if (characteristics.length > 0) return SHARES.characteristics;
  // The flags would be one panel's alone, under the difference of two.
  const isDifference = compare === 'difference' && methods.length > 1;
  const hasFlags = sensor !== 'none' && !isDifference && possibleFlags(methods).some((flag) => flag !== 'safeguard');
  return xt === 'on' || hasFlags ? SHARES.flags : 0;
}

/** The view of a run that has no history yet. */
export const beforeStart = (view: View): View => (view.xt === 'auto' ? { ...view, xt: 'off' } : view);
