/** The scorecard's trials. Each is one measure of one small run, and the quick ones come first. */
import type { MeasureId } from '../setup/link/sweep-keys';
import type { Measure } from './measures';

export interface Trial {
  readonly label: string;
  /** The flow, as a link without a scheme. */
  readonly flow: string;
  readonly measure: MeasureId;
  readonly better: NonNullable<Measure['better']>;
  /** The view that shows what the number measures, as keys of a link. */
  readonly view?: string;
}

const CONTACT = 'case=contact&nx=200';
const SOD = 'case=sod&nx=200';
const LAX = 'case=lax&nx=200';
const KELVIN_HELMHOLTZ = 'case=kelvin-helmholtz&nx=96';

/** A plane Mach 6 shock, with one part in a million more density in one quadrant ahead of it. In f32, round-off would be the larger seed. */
const STRAIGHT_SHOCK = [
  'case=riemann&nx=96&gamma=5/3&x0=0.4&y0=0.5&tEnd=0.4',
  ...['NW', 'SW'].map((west) => `rho${west}=3.692&u${west}=-0.625&v${west}=0&p${west}=26.85`),
  ...['NE', 'SE'].map((east) => `u${east}=-5&v${east}=0&p${east}=0.6`),
  'rhoSE=1&rhoNE=1.000001&precision=f64',
].join('&');

const trial = (label: string, flow: string, measure: MeasureId, better: Trial['better'], view?: string): Trial => ({
  label,
  flow,
  measure,
  better,
  view,
});

export const TRIALS = {
  contactOvershoot: trial('Overshoot at a contact', CONTACT, 'overshoot', 'lower'),
  sodOvershoot: trial('Overshoot, Sod', SOD, 'overshoot', 'lower'),
  laxOvershoot: trial('Overshoot, Lax', LAX, 'overshoot', 'lower'),
  sodError: trial('Error, Sod', SOD, 'error', 'lower'),
  laxError: trial('Error, Lax', LAX, 'error', 'lower'),
  shortWaveError: trial('Error in short waves', 'case=shu-osher&nx=200', 'error', 'lower'),
  safeguardSteps: trial('Safeguard, blast waves', 'case=blast&nx=200', 'safeguard', 'lower'),
  vortexAlarms: trial('False alarms, vortex', 'case=isentropic-vortex&nx=48&tEnd=2', 'limited', 'lower'),
  waveAlarms: trial('False alarms, wave', 'case=density-wave&nx=64&tEnd=0.1', 'limited', 'lower'),
  energyKept: trial('Energy kept', 'case=taylor-green&nx=32&tEnd=5', 'energyKept', 'whole', 'field=vorticity'),
  leastDensity: trial('Least density in vortices', KELVIN_HELMHOLTZ, 'densityMin', 'higher', 'sensor=none'),
  rollUp: trial('Roll-up', KELVIN_HELMHOLTZ, 'rollUp', 'higher', 'sensor=none'),
  facesLimited: trial('Faces limited', KELVIN_HELMHOLTZ, 'limited', 'lower'),
  crossFlow: trial('Cross-flow at a shock', STRAIGHT_SHOCK, 'crossFlow', 'lower', 'field=vorticity&sensor=none'),
};

export type TrialId = keyof typeof TRIALS;
export const TRIAL_IDS = Object.keys(TRIALS) as TrialId[];
