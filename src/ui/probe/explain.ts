/** Puts one wave's decision into a sentence, and names the equations behind it. */
import { limitersOf, readingSensors, type Scheme } from '../../numerics/scheme';
import type { Sensor } from '../../numerics/sensors/sensor';
import { UPWINDING_EQUATION } from '../../numerics/upwinding';
import type { WaveFamily } from '../../numerics/waves';
import { formatNumber } from '../../setup/advice/describe';
import { capitalised, partHeading } from '../../setup/advice/panel-titles';
import { listOfWords } from '../../setup/link/codecs';
import type { SideReport, WaveReport } from '../../solver/inspect';

/** Changes below this share of the stencil's size are round-off. */
const NEGLIGIBLE = 1e-6;

function largestMove({ left, right, stencil }: WaveReport, value: (side: SideReport) => number): number {
  const move = Math.max(...[left, right].map((side) => Math.abs(value(side) - side.linear)));
  return move > NEGLIGIBLE * Math.max(...stencil.map(Math.abs)) ? move : 0;
}

/** Writes a wave's values with enough digits to tell those of its stencil apart, and to show the least move that counts. */
export function valueWriter(wave: WaveReport): (value: number) => string {
  const { stencil } = wave;
  const size = Math.max(...stencil.map(Math.abs));
  const gaps = [Math.max(...stencil) - Math.min(...stencil), largestMove(wave, ({ chosen }) => chosen)];
  const digits = gaps.filter((gap) => gap > NEGLIGIBLE * size).map((gap) => 2 + Math.ceil(Math.log10(size / gap)));
  return (value) => formatNumber(value, Math.min(8, Math.max(4, ...digits)));
}

export function verdictOf(wave: WaveReport): 'quiet' | 'flagged' | 'changed' {
  if (!wave.left.limited && !wave.right.limited) return 'quiet';
  return largestMove(wave, ({ chosen }) => chosen) > 0 ? 'changed' : 'flagged';
}

function findingOf(sensor: Sensor, index: number, { left, right }: WaveReport): { fires: boolean; words: string } {
  const [one, other] = [left.readings[index], right.readings[index]];
  const { value, threshold, fires } = one.fires || !other.fires ? one : other;
  if (sensor.formulas && (one.isUndefined || other.isUndefined))
    return { fires, words: 'the formula gives NaN here, which counts as firing' };
  if (sensor.formulas) return { fires, words: `the formula ${fires ? 'holds' : 'holds from neither side'}` };
  const finding =
    sensor.sees === 'wave'
      ? `finds ${fires ? 'a linear value outside' : 'both linear values inside'} the monotone range`
      : `reads ${formatNumber(value, 2)}, ${fires ? 'above' : 'below'} its threshold of ${formatNumber(threshold)}`;
  return { fires, words: `${sensor.name} ${finding}` };
}

/** Why a wave went to the limiter or did not. Once a sensor has fired, the quiet ones no longer matter. */
function reasonFor(scheme: Scheme, wave: WaveReport, aperture?: number): string {
  if (aperture !== undefined)
    return `${aperture < 1 ? `A body leaves ${formatNumber(100 * aperture, 2)} % of this face open` : 'A body is within two cells of this face'}, which sends every wave to the limiter`;
  const sensors = scheme.sensors[wave.family];
  if (sensors.length === 0) return 'This wave is never limited';
  if (sensors.some(({ sees }) => sees === 'nothing')) return 'This wave goes to the limiter at every face';
  const findings = sensors.map((sensor, index) => findingOf(sensor, index, wave));
  const firing = findings.filter(({ fires }) => fires);
  const telling = (firing.length > 0 ? firing : findings).map(({ words }) => words);
  return capitalised(listOfWords(telling, 'and'));
}

/** What less than full upwinding did, as a sentence with a space before it. */
function pullNote(wave: WaveReport): string {
  if (wave.left.pull === undefined) return '';
  if (verdictOf(wave) !== 'quiet') return ' A flagged wave keeps its full upwinding.';
  const pull = largestMove(wave, ({ chosen }) => chosen);
  return pull > 0 ? ` With less upwinding, each value moves ${formatNumber(pull, 2)} towards the other.` : '';
}

export function explain(scheme: Scheme, wave: WaveReport, aperture?: number): string {
  if (aperture === 0)
    return 'This face lies inside a body, and nothing crosses it. Its cells only repeat the gas outside.';
  const limiter = scheme.limiters[wave.family];
  const owner = limitersOf(scheme).length > 0 ? 'wave' : 'scheme';
  if (!limiter)
    return `This ${owner} has no limiter, so ${wave.left.pull === undefined ? 'the linear values always stand' : 'nothing is limited'}.${pullNote(wave)}`;
  const { name } = limiter;
  const verdict = verdictOf(wave);
  const moved = formatNumber(
    largestMove(wave, ({ limiterValue = 0, limited, linear }) =>
      limited || verdict === 'quiet' ? limiterValue : linear,
    ),
    2,
  );
  const consequence = {
    quiet: `so ${wave.left.pull === undefined ? 'the linear values stand' : 'nothing is limited'}${moved === '0' ? '' : `, though ${name} would have moved one by ${moved}`}`,
    flagged: `but ${name} finds nothing to change`,
    changed: `so ${name} acts, and moves the value by up to ${moved}`,
  };
  return `${reasonFor(scheme, wave, aperture)}, ${consequence[verdict]}.${pullNote(wave)}`;
}

/** The equations, with their headings, of the parts that these schemes apply to a wave family. */
export function equationsOf(schemes: readonly Scheme[], family: WaveFamily): Map<string, string> {
  const parts = [
    ...schemes.flatMap((scheme) => readingSensors(scheme, family)),
    ...schemes.map(({ linear }) => linear),
    ...schemes.flatMap(({ limiters }) => limiters[family] ?? []),
    ...schemes.flatMap(({ centred }) =>
      centred.includes(family) ? { name: 'upwinding', equation: UPWINDING_EQUATION } : [],
    ),
  ];
  return new Map(parts.map((part) => [part.equation, partHeading(part)]));
}
