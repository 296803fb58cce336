import { type ReactNode, useMemo, useState } from 'react';
import { dimensionOf } from '../../cases/problem';
import { type ModifiedWavenumber, modifiedWavenumber } from '../../lessons/dispersion';
import { fifthOrder, gradientBased, type LinearState } from '../../numerics/linear-states';
import { UPWIND } from '../../numerics/upwinding';
import { formatNumber } from '../../setup/advice/describe';
import type { Experiment } from '../../setup/model/experiment';
import { MAX_PANELS } from '../../setup/model/limits';
import { allNumerics } from '../../setup/model/method';
import { chosenParts, upwindKey } from '../../setup/model/numerics';
import { schemeOf } from '../../setup/model/resolve';
import { indices } from '../../solver/grid';
import { SliderInput } from '../controls/SliderInput';
import { useExperiment } from '../state/hooks';
import { Chart } from './Chart';
import type { ChartSpec } from './chart-spec';

interface LinearScheme {
  readonly label: string;
  readonly linear: LinearState;
  readonly upwind: number;
}

const FULLY_UPWIND: readonly LinearScheme[] = [
  { label: 'IG4H', linear: gradientBased, upwind: UPWIND },
  { label: 'Fifth order', linear: fifthOrder, upwind: UPWIND },
];
const WAVENUMBERS = indices(49).map((k) => (k * Math.PI) / 48);

/** What the panels do to the waves that they give less than full upwinding, each once. */
function centredIn({ problem, panels }: Experiment): LinearScheme[] {
  const schemes = panels.flatMap(allNumerics).flatMap((numerics) => {
    const { linear, centred } = schemeOf(numerics);
    const name = FULLY_UPWIND.find((scheme) => scheme.linear === linear)?.label ?? linear.label;
    return centred
      .filter((family) => family !== 'shear' || dimensionOf(problem) > 1)
      .map((family) => chosenParts(numerics)[upwindKey(family)])
      .map((upwind) => ({ label: `${name}, η = ${upwind}`, linear, upwind }));
  });
  return [...new Map(schemes.map((scheme) => [scheme.label, scheme])).values()];
}

function chartOf(
  id: keyof ModifiedWavenumber,
  title: string,
  yLabel: string,
  schemes: readonly LinearScheme[],
): ChartSpec {
  const x = WAVENUMBERS;
  const curves = schemes.map(({ label, linear, upwind }, index) => ({
    label,
    shortLabel: upwind < UPWIND ? `η = ${upwind}` : label,
    style: { panel: index % MAX_PANELS },
    x,
    y: x.map((k) => modifiedWavenumber(linear, k, upwind)[id]),
  }));
  const exact = { label: 'Exact', style: 'exact', x, y: x.map((k) => (id === 'dispersion' ? k : 0)) } as const;
  return { id, title, xLabel: 'Wavenumber kΔx', yLabel, xRange: [0, Math.PI], curves: [exact, ...curves] };
}

const schemesIn = (experiment: Experiment): LinearScheme[] => [...FULLY_UPWIND, ...centredIn(experiment)];

export const dispersionCharts = (experiment: Experiment): ChartSpec[] => [
  chartOf('dissipation', 'Dissipation', 'Decay per cell', schemesIn(experiment)),
  // Upwinding changes no wave's speed.
  chartOf('dispersion', 'Dispersion', 'Effective kΔx', FULLY_UPWIND),
];

export default function DispersionTab(): ReactNode {
  const experiment = useExperiment();
  const schemes = useMemo(() => schemesIn(experiment), [experiment]);
  const charts = useMemo(() => dispersionCharts(experiment), [experiment]);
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
      {schemes.map(({ label, linear, upwind }) => {
        const { dispersion, dissipation } = modifiedWavenumber(linear, wavenumber, upwind);
        const [speed, loss] = [dispersion / wavenumber, 1 - Math.exp(-dissipation * cells)];
        return (
          <p key={label} className="note">
            {label}: {(100 * speed).toFixed(2)} % of its true speed, and{' '}
            {formatNumber(Number((100 * loss).toFixed(10)), 2)} % lost per wavelength travelled.
          </p>
        );
      })}
    </>
  );
}
