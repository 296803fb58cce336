import type { ReactNode } from 'react';
import { SIDES } from '../../numerics/gas';
import { FLAG_COLOURS } from '../../render/palette';
import { flagsIn } from '../../render/scene';
import { formatNumber } from '../../setup/describe';
import { PANEL_LETTERS } from '../../setup/limits';
import type { Numerics } from '../../setup/numerics';
import { schemeLabel } from '../../setup/presets';
import { schemeOf } from '../../setup/resolve';
import type { FaceReport, SideReport } from '../../solver/inspect';
import { explain, heading, readSensors, valueWriter, verdictOf } from './explain';
import { Marker, StencilDiagram } from './StencilDiagram';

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
  const letter = PANEL_LETTERS[panel].toUpperCase();
  const row = (label: string, text: (side: SideReport) => string, marker?: ReactNode): ReactNode => (
    <tr key={label}>
      <th>
        {marker}
        {label}
      </th>
      {SIDES.map((side) => (
        <td key={side}>{text(wave[side])}</td>
      ))}
    </tr>
  );

  return (
    <article className="wave-card" aria-label={`Panel ${letter}`}>
      <header>
        <span className="letter">{letter}</span>
        <strong>{schemeLabel(numerics.scheme)}</strong>
        <span className="key">
          {verdict !== 'quiet' && <i style={{ background: accent }} />}
          {VERDICTS[verdict]}
        </span>
      </header>
      <p>
        {explain(scheme, wave)}{' '}
        {report.safeguard && (
          <span className="key">
            <i style={{ background: FLAG_COLOURS.safeguard }} />
            The safeguard then made this face first order.
          </span>
        )}
      </p>
      <StencilDiagram wave={wave} accent={accent} />
      <table>
        <thead>
          <tr>
            <th>State at the face</th>
            <th>Left</th>
            <th>Right</th>
          </tr>
        </thead>
        <tbody>
          {readSensors(scheme, wave.family).map((sensor, index) =>
            row(heading(sensor), ({ readings }) => formatNumber(readings[index].value, 2)),
          )}
          {row('Linear value', ({ linear }) => written(linear), <Marker kind="linear" />)}
          {wave.left.bounds && row('Upper bound', ({ bounds = [] }) => written(bounds[1]), <Marker kind="bounds" />)}
          {wave.left.bounds && row('Lower bound', ({ bounds = [] }) => written(bounds[0]), <Marker kind="bounds" />)}
          {wave.left.weights &&
            row('Weights', ({ weights = [] }) => weights.map((weight) => weight.toFixed(2)).join(' '))}
          {row('Value chosen', ({ chosen }) => written(chosen), <Marker kind="chosen" />)}
        </tbody>
      </table>
    </article>
  );
}
