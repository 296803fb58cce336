import type { View } from '../../setup/link/view';
import type { Method } from '../../setup/model/method';
import { possibleFlags } from '../../setup/model/shown-sensors';

/** Of a 1D plot's height. Slopes need more room than flags do. */
const SHARES = { flags: 0.3, characteristics: 0.55 };

/** The safeguard's flags are too rare to count. */
export const showsSensors = ({ sensor }: View, methods: readonly Method[]): boolean =>
  sensor !== 'none' && possibleFlags(methods).some((flag) => flag !== 'safeguard');

/** The room that the x–t diagram gets. Density alone is a grey wash, which says less than the curve above it. */
export function historyShare(view: View, methods: readonly Method[]): number {
  const { xt, characteristics, compare } = view;
  if (xt === 'off') return 0;
  if (characteristics.length > 0) return SHARES.characteristics;
  // The flags would be one panel's alone, under the difference of two.
  const isDifference = compare === 'difference' && methods.length > 1;
  return xt === 'on' || (showsSensors(view, methods) && !isDifference) ? SHARES.flags : 0;
}

/** The view of a run that has no history yet. */
export const beforeStart = (view: View): View => (view.xt === 'auto' ? { ...view, xt: 'off' } : view);
