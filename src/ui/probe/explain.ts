/** Puts one wave's decision into a sentence, and names the equations behind it. */
import { type Scheme, sensorFor } from '../../numerics/schemes';
import type { Sensor } from '../../numerics/sensors/sensor';
import type { WaveFamily } from '../../numerics/waves';
import { formatNumber } from '../../setup/describe';
import type { SideReport, WaveReport } from '../../solver/inspect';

/** Changes below this share of the stencil's size are round-off. */
const NEGLIGIBLE = 1e-6;

function largestMove({ left, right, stencil }: WaveReport, value: (side: SideReport) => number): number {
  const move = Math.max(...[left, right].map((side) => Math.abs(value(side) - side.linear)));
  return move > NEGLIGIBLE * Math.max(...stencil.map(Math.abs)) ? move : 0;
}

/** Writes a wave's values with enough digits to tell those of its stencil apart. */
export function valueWriter({ stencil }: WaveReport): (value: number) => string {
  const size = Math.max(...stencil.map(Math.abs));
  const spread = Math.max(...stencil) - Math.min(...stencil);
  const digits = spread > NEGLIGIBLE * size ? 2 + Math.ceil(Math.log10(size / spread)) : 0;
  return (value) => formatNumber(value, Math.max(4, Math.min(7, digits)));
}

export function verdictOf(wave: WaveReport): 'quiet' | 'flagged' | 'changed' {
  if (!wave.left.limited && !wave.right.limited) return 'quiet';
  return largestMove(wave, ({ chosen }) => chosen) > 0 ? 'changed' : 'flagged';
}

function reasonFor(sensor: Sensor | undefined, { left, right }: WaveReport): string {
  const { reading, limited } = left.limited || !right.limited ? left : right;
  if (!sensor || !reading) return 'This scheme has no sensor and limits every face';
  if (sensor.sees === 'wave')
    return `The ${sensor.name} finds ${limited ? 'a linear value outside' : 'both linear values inside'} the monotone range`;
  return `The ${sensor.name} reads ${formatNumber(reading.value, 2)}, ${limited ? 'above' : 'below'} its threshold of ${formatNumber(reading.threshold)}`;
}

export function explain(scheme: Scheme, wave: WaveReport): string {
  const { limiter } = scheme;
  if (!limiter) return 'This scheme has no limiter, so the linear values always stand.';
  const { name } = limiter;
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
  return `${reasonFor(sensorFor(scheme, wave.family), wave)}, ${consequence[verdictOf(wave)]}.`;
}

export const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** By name, the equations of the sensors and limiters that these schemes apply to a wave family. */
export function equationsOf(schemes: readonly Scheme[], family: WaveFamily): Map<string, string> {
  const linearValues = schemes.map(({ linear }) => ({
    name: `linear value, ${linear.usesSlopes ? 'from slopes' : 'fifth order'}`,
    equation: linear.equation,
  }));
  const parts = [
    ...schemes.map((scheme) => sensorFor(scheme, family)),
    ...linearValues,
    ...schemes.map(({ limiter }) => limiter),
  ];
  return new Map(parts.flatMap((part) => (part ? [[capitalised(part.name), part.equation]] : [])));
}
