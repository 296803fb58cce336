/** The scorecard's trials. Each is one measure of one small run. Files have them in this order, so a new one goes last. */
import type { MeasureId } from '../setup/link/sweep-keys';
import { CONVERGED_FLOW } from './converged/problem';
import type { Measure } from './measures';

/** What the card's rows are grouped under. */
export const QUESTIONS = {
  accuracy: 'Is it accurate?',
  ringing: 'Does it ring?',
  shocks: 'Does it cope with strong shocks?',
  cost: 'How much does it limit, and at what cost?',
  other: 'Numbers that win nothing',
};
export type QuestionId = keyof typeof QUESTIONS;

export interface Trial {
  readonly question: QuestionId;
  readonly label: string;
  /** The flow, as a link without a scheme. */
  readonly flow: string;
  readonly measure: MeasureId;
  /** Absent where a fault could give the best number. */
  readonly better?: Measure['better'];
  /** The view that shows what the number measures, as keys of a link. */
  readonly view?: string;
}

/** The numerics that a trial sets, whatever the scheme has. */
export const SAME_IN_TRIALS = ['cfl', 'precision', 'safeguard'] as const;

const CONTACT = 'case=contact&nx=200';
const SOD = 'case=sod&nx=200';
const LAX = 'case=lax&nx=200';
const VORTEX = 'case=isentropic-vortex&nx=48&tEnd=2';
const KELVIN_HELMHOLTZ = 'case=kelvin-helmholtz&nx=96';
const TAYLOR_GREEN = 'case=taylor-green&nx=32&tEnd=5';
const SMOOTH_WAVE = 'case=custom&rho0=1%2B0.2*sin(2*pi*x)&u0=1&p0=1&edges=periodic,periodic&nx=16&tEnd=10';

/** A plane Mach 6 shock, with one part in a million more density in one quadrant ahead of it. In f32, round-off would be the larger seed. */
const STRAIGHT_SHOCK = [
  'case=riemann&nx=96&gamma=5/3&x0=0.4&y0=0.5&tEnd=0.4',
  ...['NW', 'SW'].map((west) => `rho${west}=3.692&u${west}=-0.625&v${west}=0&p${west}=26.85`),
  ...['NE', 'SE'].map((east) => `u${east}=-5&v${east}=0&p${east}=0.6`),
  'rhoSE=1&rhoNE=1.000001&precision=f64',
].join('&');

const VORTICITY = 'field=vorticity&sensor=none';

const trial = (
  question: QuestionId,
  label: string,
  flow: string,
  measure: MeasureId,
  better?: Trial['better'],
  view?: string,
): Trial => ({ question, label, flow, measure, better, view });

export const TRIALS = {
  contactOvershoot: trial('ringing', 'Overshoot at a contact', CONTACT, 'overshoot', 'lower'),
  sodOvershoot: trial('ringing', 'Overshoot, Sod', SOD, 'overshoot', 'lower'),
  laxOvershoot: trial('ringing', 'Overshoot, Lax', LAX, 'overshoot', 'lower'),
  sodError: trial('accuracy', 'Error, Sod', SOD, 'error', 'lower'),
  laxError: trial('accuracy', 'Error, Lax', LAX, 'error', 'lower'),
  shortWaveError: trial('accuracy', 'Error in short waves', 'case=shu-osher&nx=200', 'error', 'lower'),
  safeguardSteps: trial('shocks', 'Safeguard, blast waves', 'case=blast&nx=200', 'safeguard', 'lower'),
  vortexAlarms: trial('other', 'False alarms, vortex', VORTEX, 'limited'),
  waveAlarms: trial('other', 'False alarms, wave', 'case=density-wave&nx=64&tEnd=0.1', 'limited'),
  energyKept: trial('accuracy', 'Energy kept', TAYLOR_GREEN, 'energyKept', 'whole', 'field=vorticity'),
  leastDensity: trial('ringing', 'Least density in vortices', KELVIN_HELMHOLTZ, 'densityMin', 'higher', 'sensor=none'),
  rollUp: trial('other', 'Roll-up', KELVIN_HELMHOLTZ, 'rollUp', undefined, 'sensor=none'),
  facesLimited: trial('other', 'Faces limited', KELVIN_HELMHOLTZ, 'limited'),
  crossFlow: trial('shocks', 'Cross-flow at a shock', STRAIGHT_SHOCK, 'crossFlow', 'lower', VORTICITY),
  shearLayerError: trial('accuracy', 'Error, shear layer', `${CONVERGED_FLOW}&nx=128`, 'error', 'lower', VORTICITY),
  smoothWaveError: trial('accuracy', 'Error, smooth wave', SMOOTH_WAVE, 'error', 'lower'),
  facesMoved: trial('cost', 'Faces moved', KELVIN_HELMHOLTZ, 'moved', 'lower'),
  timedStepCost: trial('cost', 'Time of a step, MIG-S = 1', 'case=kelvin-helmholtz&nx=64', 'stepCost'),
};

export type TrialId = keyof typeof TRIALS;
export const ALL_TRIAL_IDS = Object.keys(TRIALS) as TrialId[];

/** Those that give the same number on every machine, which is all but the timing. */
export const TRIAL_IDS = ALL_TRIAL_IDS.filter((id) => TRIALS[id].measure !== 'stepCost');

export const trialsUnder = (question: QuestionId, ids: readonly TrialId[] = ALL_TRIAL_IDS): TrialId[] =>
  ids.filter((id) => TRIALS[id].question === question);
