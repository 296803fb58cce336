/** The scorecard's chart, which places a scheme by its ringing and its dissipation. Lower is better on both axes. */
import { badness } from './measures';
import type { Scores } from './scorecard';
import { TRIALS, type TrialId } from './trials';

export interface TradeOffAxis {
  readonly label: string;
  /** The axis shows the worst of these. */
  readonly trials: readonly TrialId[];
}

export const RINGING: TradeOffAxis = {
  label: 'Ringing: worst overshoot',
  trials: ['contactOvershoot', 'sodOvershoot', 'laxOvershoot'],
};

/** Few sensors ever fire on Taylor–Green, so the short waves tell more about a threshold. */
export const DISSIPATION = {
  energy: { label: 'Dissipation: energy lost or gained', trials: ['energyKept'] },
  waves: { label: 'Dissipation: error in short waves', trials: ['shortWaveError'] },
} satisfies Record<string, TradeOffAxis>;

export const TRADE_OFF_TRIALS: TrialId[] = [RINGING, DISSIPATION.waves, DISSIPATION.energy].flatMap(
  ({ trials }) => trials,
);

/** Nothing until all the axis's trials are in, and nothing if one failed. */
export function placeOn({ trials }: TradeOffAxis, scores: Scores): number | undefined {
  const worst = Math.max(...trials.map((id) => badness(scores[id] ?? Number.NaN, TRIALS[id].better)));
  return Number.isNaN(worst) ? undefined : worst;
}
