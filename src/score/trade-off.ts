/** The scorecard's chart, which places a scheme by its ringing and by an error or a loss. Lower is better on both axes. */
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

/** The choices for the upright axis, each with the name of its button. */
export const DISSIPATION = {
  answer: { name: 'True answer', label: 'Error against the true answer', trials: ['shearLayerError'] },
  energy: { name: 'Energy', label: 'Dissipation: energy lost or gained', trials: ['energyKept'] },
  waves: { name: 'Short waves', label: 'Dissipation: error in short waves', trials: ['shortWaveError'] },
} satisfies Record<string, TradeOffAxis & { name: string }>;
export type Dissipation = keyof typeof DISSIPATION;

export const tradeOffTrials = (upright: Dissipation): TrialId[] => [...RINGING.trials, ...DISSIPATION[upright].trials];

/** Nothing until all the axis's trials are in, and nothing if one failed. */
export function placeOn({ trials }: TradeOffAxis, scores: Scores): number | undefined {
  const worst = Math.max(...trials.map((id) => badness(scores[id] ?? Number.NaN, TRIALS[id].better ?? 'lower')));
  return Number.isNaN(worst) ? undefined : worst;
}
