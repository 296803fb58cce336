/** Puts one wave's decision into a sentence, and names the equations behind it. */
import { EQUATIONS } from '../../lessons/equations';
import { formatNumber } from '../../setup/describe';
import type { FaceReport, SideReport, WaveReport } from '../../solver/inspect';

type SensorId = NonNullable<SideReport['sensor']>['id'];

export const SENSOR_NAMES: Record<SensorId, string> = {
  ducros: 'Ducros sensor',
  'contact-jump': 'Contact sensor',
  'contact-printed': 'Contact sensor, as printed',
  'mp-criterion': 'MP criterion',
};
const LIMITER_NAMES = { mp: 'the MP limiter', 'weno-z': 'WENO-Z', teno: 'TENO' };

/** Changes below this share of the stencil's size are round-off. */
const NEGLIGIBLE = 1e-6;

function largestMove({ left, right, stencil }: WaveReport, value: (side: SideReport) => number): number {
  const move = Math.max(...[left, right].map((side) => Math.abs(value(side) - side.linear)));
  return move > NEGLIGIBLE * Math.max(...stencil.map(Math.abs)) ? move : 0;
}

export function verdictOf(wave: WaveReport): 'quiet' | 'flagged' | 'changed' {
  if (!wave.left.limited && !wave.right.limited) return 'quiet';
  return largestMove(wave, ({ chosen }) => chosen) > 0 ? 'changed' : 'flagged';
}

function reasonFor({ left, right }: WaveReport): string {
  const { sensor, limited } = left.limited || !right.limited ? left : right;
  if (!sensor) return 'This scheme has no sensor and limits every face';
  if (sensor.id === 'mp-criterion')
    return `The MP criterion finds ${limited ? 'a linear value outside' : 'both linear values inside'} the monotone range`;
  return `The ${sensor.id === 'ducros' ? 'Ducros' : 'contact'} sensor reads ${formatNumber(sensor.value, 2)}, ${limited ? 'above' : 'below'} its threshold of ${formatNumber(sensor.threshold)}`;
}

export function explain({ limiter }: FaceReport, wave: WaveReport): string {
  if (!limiter) return 'This scheme has no limiter, so the linear values always stand.';
  const name = LIMITER_NAMES[limiter];
  const moved = formatNumber(
    largestMove(wave, ({ limiterValue = 0, limited, linear }) =>
      limited || verdictOf(wave) === 'quiet' ? limiterValue : linear,
    ),
    2,
  );
  const consequence = {
    quiet: `so the linear values stand${moved === '0' ? '' : `, though ${name} would have moved one by ${moved}`}`,
    flagged: `but ${name} finds nothing to change`,
    changed: `so ${name} acts, and moves the value by up to ${moved}`,
  };
  return `${reasonFor(wave)}, ${consequence[verdictOf(wave)]}.`;
}

export function equationsOf({ limiter }: FaceReport, { left }: WaveReport): string[] {
  return [...(left.sensor ? [EQUATIONS[left.sensor.id]] : []), EQUATIONS[limiter ?? 'linear']];
}
