import type { ReactNode } from 'react';
import { literalOf } from '../../formula/syntax';
import { toTex } from '../../formula/typeset';
import { SIDES } from '../../numerics/gas';
import { VARIABLES } from '../../numerics/registry';
import { readingSensors } from '../../numerics/scheme';
import { comparisonsOf } from '../../numerics/sensors/formula';
import type { Sensor } from '../../numerics/sensors/sensor';
import { labelOf } from '../../numerics/variables';
import { FLAG_COLOURS } from '../../render/palette';
import { flagsIn } from '../../render/scene';
import { formatNumber } from '../../setup/advice/describe';
import { partHeading } from '../../setup/advice/panel-titles';
import { panelLetter } from '../../setup/model/limits';
import { chosenParts, type Numerics, upwindKey } from '../../setup/model/numerics';
import { schemeLabel } from '../../setup/model/presets';
import { schemeOf } from '../../setup/model/resolve';
import type { FaceReport, SideReport } from '../../solver/inspect';
import { Equation } from '../controls/Equation';
import { explain, valueWriter, verdictOf } from './explain';

const VERDICTS = { quiet: 'Not flagged', flagged: 'Flagged, not changed', changed: 'Limited' };

interface WaveCardProps {
  readonly panel: number;
  readonly numerics: Numerics;
  readonly report: FaceReport;
  readonly waveIndex: number;
}

/** One panel's decision on one wave. */
export function WaveCard({ panel, numerics, report, waveIndex }: WaveCardProps): ReactNode {
  const wave = report.waves[waveIndex];
  const scheme = schemeOf(numerics);
  const accent = FLAG_COLOURS[flagsIn(wave.left.flags | wave.right.flags).at(-1) ?? 'criterion'];
  const verdict = verdictOf(wave);
  const written = valueWriter(wave);
  const letter = panelLetter(panel);
  const row = (label: string, text: (side: SideReport) => string, formula?: ReactNode, key = label): ReactNode => (
    <tr key={key}>
      <th>
        {formula}
        {label}
      </th>
      {SIDES.map((side) => (
        <td key={side}>{text(wave[side])}</td>
      ))}
    </tr>
  );
  const rowsOf = (sensor: Sensor, index: number): ReactNode =>
    sensor.formulas?.flatMap(comparisonsOf).flatMap((pair, k) =>
      pair.flatMap((operand, end) => {
        if (literalOf(operand) !== undefined) return [];
        const value = ({ readings }: SideReport): number => readings[index].compared?.[k][end] ?? 0;
        const text = (side: SideReport): string =>
          Number.isFinite(value(side)) ? formatNumber(value(side), 3) : `${value(side)}`;
        return row('', text, <Equation tex={toTex(operand)} />, `${k} ${end}`);
      }),
    ) ?? row(partHeading(sensor), ({ readings }) => formatNumber(readings[index].value, 2));

  return (
    <article className="wave-card" aria-label={`Panel ${letter}`}>
      <header className="row">
        <span className="letter">{letter}</span>
        <strong>{schemeLabel(numerics.scheme)}</strong>
        <span className="key">
          {verdict !== 'quiet' && <i style={{ background: accent }} />}
          {VERDICTS[verdict]}
        </span>
      </header>
      <p>
        {explain(scheme, wave, report.aperture)}{' '}
        {report.safeguard && (
          <span className="key">
            <i style={{ background: FLAG_COLOURS.safeguard }} />
            The safeguard then made this face first order.
          </span>
        )}
      </p>
      <p className="note stencil">
        Cells: {wave.stencil.slice(0, 3).map(written).join(', ')} | {wave.stencil.slice(3).map(written).join(', ')}
      </p>
      <table>
        <thead>
          <tr>
            <th>{scheme.variables === VARIABLES.waves ? 'State' : labelOf(scheme.variables, waveIndex)} at the face</th>
            <th>Left</th>
            <th>Right</th>
          </tr>
        </thead>
        <tbody>
          {readingSensors(scheme, wave.family).map(rowsOf)}
          {row('Linear value', ({ linear }) => written(linear))}
          {wave.left.bounds && row('Upper bound', ({ bounds = [] }) => written(bounds[1]))}
          {wave.left.bounds && row('Lower bound', ({ bounds = [] }) => written(bounds[0]))}
          {wave.left.weights &&
            row('Weights', ({ weights = [] }) => weights.map((weight) => weight.toFixed(2)).join(' '))}
          {wave.left.pull !== undefined &&
            row(`Pull, at η = ${chosenParts(numerics)[upwindKey(wave.family)]}`, ({ pull = 0 }) =>
              formatNumber(pull, 2),
            )}
          {row('Value chosen', ({ chosen }) => written(chosen))}
        </tbody>
      </table>
    </article>
  );
}
