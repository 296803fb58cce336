import type { ReactNode } from 'react';
import { SIDES } from '../../numerics/gas';
import { composeScheme, sensorFor } from '../../numerics/schemes';
import { FLAG_COLOURS } from '../../render/palette';
import { flagsIn } from '../../render/scene';
import { formatNumber } from '../../setup/describe';
import { PANEL_LETTERS } from '../../setup/limits';
import type { FaceReport, SideReport } from '../../solver/inspect';
import { Equation } from '../controls/Equation';
import { equationsOf, explain, verdictOf } from './explain';
import { StencilDiagram } from './StencilDiagram';

const VERDICTS = { quiet: 'Not flagged', flagged: 'Flagged, not changed', changed: 'Limited' };

/** One panel's decision on one wave. */
export function WaveCard({
  panel,
  report,
  waveIndex,
}: {
  readonly panel: number;
  readonly report: FaceReport;
  readonly waveIndex: number;
}): ReactNode {
  const wave = report.waves[waveIndex];
  const scheme = composeScheme(report);
  const sensor = sensorFor(scheme, wave.family);
  const { reading, bounds, weights } = wave.left;
  const accent = FLAG_COLOURS[flagsIn(wave.left.flags | wave.right.flags).at(-1) ?? 'criterion'];
  const verdict = verdictOf(wave);
  const letter = PANEL_LETTERS[panel].toUpperCase();
  const row = (label: ReactNode, text: (side: SideReport) => string): ReactNode => (
    <tr>
      <th>{label}</th>
      {SIDES.map((side) => (
        <td key={side}>{text(wave[side])}</td>
      ))}
    </tr>
  );

  return (
    <article className="wave-card" aria-label={`Panel ${letter}`}>
      <header>
        <span className="letter">{letter}</span>
        <strong>{scheme.label}</strong>
        <span className="key">
          {verdict !== 'quiet' && <i style={{ background: accent }} />}
          {VERDICTS[verdict]}
        </span>
      </header>
      <p>
        {explain(scheme, wave)}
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
            <td />
            <th>Left state</th>
            <th>Right state</th>
          </tr>
        </thead>
        <tbody>
          {sensor &&
            reading &&
            row(
              sensor.name[0].toUpperCase() + sensor.name.slice(1),
              (side) =>
                `${formatNumber(side.reading?.value ?? 0, 2)} ${side.limited ? '>' : '<'} ${formatNumber(reading.threshold)}`,
            )}
          {row('○ Linear value', ({ linear }) => formatNumber(linear))}
          {bounds && row('┬ Upper bound', (side) => formatNumber(side.bounds?.[1] ?? 0))}
          {bounds && row('┴ Lower bound', (side) => formatNumber(side.bounds?.[0] ?? 0))}
          {weights && row('Weights', (side) => (side.weights ?? []).map((weight) => weight.toFixed(2)).join(' '))}
          {row('● Value chosen', ({ chosen }) => formatNumber(chosen))}
        </tbody>
      </table>
      {equationsOf(scheme, wave).map((tex) => (
        <Equation key={tex} tex={tex} />
      ))}
    </article>
  );
}
