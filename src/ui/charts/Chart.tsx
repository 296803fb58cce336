import './charts.css';
import { Download, FileUp } from 'lucide-react';
import { type DragEvent, type ReactNode, useMemo, useState } from 'react';
import { tableCsv } from '../../export/table-csv';
import { overlayOf } from '../../playground/state';
import { PALETTES } from '../../render/palette';
import { Alert } from '../controls/Alert';
import { Button } from '../controls/Button';
import { FileButton } from '../controls/FileButton';
import { downloadTable } from '../download';
import { currentAddress } from '../state/address-bar';
import { usePlayground, useTheme } from '../state/hooks';
import type { ChartSpec, Curve } from './chart-spec';
import { directLabel, plotOf, strokeOf } from './curve-style';
import { Plot } from './Plot';
import { ReferenceForm } from './ReferenceForm';
import { loadReference, referenceCurve, setReference } from './references';

/** All curves on their joint x values, with gaps where a curve has no point. */
function saveCsv(spec: ChartSpec): void {
  const columns = spec.curves.map(({ x, y }) => new Map(x.map((at, row) => [at, y[row]])));
  const xs = [...new Set(spec.curves.flatMap(({ x }) => x))].sort((a, b) => a - b);
  const rows = xs.map((x) => [x, ...columns.map((column) => column.get(x))]);
  const csv = tableCsv([spec.xLabel, ...spec.curves.map(({ label }) => label)], rows, currentAddress());
  downloadTable(csv, `-${spec.id}.csv`);
}

function CurveKey({ curve }: { readonly curve: Curve }): ReactNode {
  const { colour, width, dash, dotSize } = strokeOf(curve, PALETTES[useTheme()]);
  return (
    <li className={directLabel(curve) === curve.label ? 'on-chart' : undefined}>
      <svg viewBox="0 0 2.2 1" aria-hidden>
        {dotSize ? (
          <circle cx={1.1} cy={0.5} r={0.3} fill={colour} />
        ) : (
          <path d="M0 .5H2.2" stroke={colour} strokeWidth={width} strokeDasharray={dash.join(' ')} />
        )}
      </svg>
      {curve.label}
    </li>
  );
}

/** A plot with its legend, its CSV, and room for a reference table to be dropped on it. */
export function Chart({ spec }: { readonly spec: ChartSpec }): ReactNode {
  const { reference, error } = usePlayground((state) => overlayOf(state, spec.id)) ?? {};
  const overlay = useMemo(() => reference && referenceCurve(reference), [reference]);
  const whole = useMemo(() => (overlay ? { ...spec, curves: [...spec.curves, overlay.curve] } : spec), [spec, overlay]);
  const theme = useTheme();
  const plot = useMemo(() => plotOf(whole, PALETTES[theme]), [whole, theme]);
  const [isTarget, setTarget] = useState(false);

  const load = async (file?: File): Promise<void> => file && loadReference(spec, file);
  const drag = (event: DragEvent): void => {
    event.preventDefault();
    setTarget(event.type === 'dragover');
    if (event.type === 'drop') void load(event.dataTransfer.files[0]);
  };

  return (
    <figure
      className={`chart ${isTarget ? 'drop-target' : ''}`}
      aria-label={spec.title}
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
    >
      <figcaption>
        <strong>{spec.title}</strong>
        <FileButton
          icon={FileUp}
          label="Overlay a table"
          title="Overlay a table, or drop one on the chart"
          showLabel="never"
          onFile={load}
        />
        <Button icon={Download} label="Save as CSV" showLabel="never" onClick={() => saveCsv(whole)} />
      </figcaption>
      <Plot {...plot} />
      <ul className="curve-keys plain">
        {whole.curves.map((curve) => (
          <CurveKey key={curve.label} curve={curve} />
        ))}
      </ul>
      <Alert>{error}</Alert>
      {reference && (
        <ReferenceForm
          reference={reference}
          notes={overlay?.notes ?? []}
          onChange={(changed) => setReference(spec.id, changed)}
        />
      )}
    </figure>
  );
}
