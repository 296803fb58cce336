import { type ReactNode, useMemo, useState } from 'react';
import { type ModifiedWavenumber, modifiedWavenumber } from '../../lessons/dispersion';
import { fifthOrder, gradientBased } from '../../numerics/linear-states';
import { formatNumber } from '../../setup/advice/describe';
import { indices } from '../../solver/grid';
import { SliderInput } from '../controls/SliderInput';
import { Chart } from './Chart';
import type { ChartSpec } from './chart-spec';

const LINEAR_SCHEMES = [
  { label: 'IG4H', linear: gradientBased },
  { label: 'Fifth order', linear: fifthOrder },
];
const WAVENUMBERS = indices(49).map((k) => (k * Math.PI) / 48);

function chartOf(id: keyof ModifiedWavenumber, title: string, yLabel: string): ChartSpec {
  const x = WAVENUMBERS;
  const curves = LINEAR_SCHEMES.map(({ label, linear }, panel) => ({
    label,
    style: { panel },
    x,
    y: x.map((k) => modifiedWavenumber(linear, k)[id]),
  }));
  const exact = { label: 'Exact', style: 'exact', x, y: x.map((k) => (id === 'dispersion' ? k : 0)) } as const;
  return { id, title, xLabel: 'Wavenumber kΔx', yLabel, xRange: [0, Math.PI], curves: [exact, ...curves] };
}

export default function DispersionTab(): ReactNode {
  const charts = useMemo(
    () => [
      chartOf('dissipation', 'Dissipation', 'Decay per cell'),
      chartOf('dispersion', 'Dispersion', 'Effective kΔx'),
    ],
    [],
  );
  const [cells, setCells] = useState(8);
  const wavenumber = (2 * Math.PI) / cells;
  return (
    <>
      <div className="charts">
        {charts.map((spec) => (
          <Chart key={spec.id} spec={spec} />
        ))}
      </div>
      <SliderInput label={`A wave of ${cells} cells`} min={2} max={24} step={0.5} value={cells} onChange={setCells} />
      {LINEAR_SCHEMES.map(({ label, linear }) => {
        const { dispersion, dissipation } = modifiedWavenumber(linear, wavenumber);
        const [speed, loss] = [dispersion / wavenumber, 1 - Math.exp(-dissipation * cells)];
        return (
          <p key={label} className="note">
            {label}: {(100 * speed).toFixed(2)} % of its true speed, and {formatNumber(100 * loss, 2)} % lost per
            wavelength travelled.
          </p>
        );
      })}
    </>
  );
}
