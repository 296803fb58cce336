import type { ReactNode } from 'react';
import { SIDES } from '../../numerics/gas';
import type { WaveReport } from '../../solver/inspect';
import { valueWriter } from './explain';

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [340, 82, 64, 9, 62];
const CELL = (WIDTH - LEFT) / 6;
const FACE = LEFT + 3 * CELL;
const CELL_NAMES = ['i−2', 'i−1', 'i', 'i+1', 'i+2', 'i+3'];

/** One wave's six cell values, and at the face each side's bounds, linear value and chosen value. */
export function StencilDiagram({ wave, accent }: { readonly wave: WaveReport; readonly accent: string }): ReactNode {
  const all = [
    ...wave.stencil,
    ...SIDES.flatMap((side) => [wave[side].linear, wave[side].chosen, ...(wave[side].bounds ?? [])]),
  ];
  const written = valueWriter(wave);
  const [low, high] = [Math.min(...all), Math.max(...all)];
  const y = (value: number): number =>
    high > low ? BOTTOM - ((BOTTOM - TOP) * (value - low)) / (high - low) : (TOP + BOTTOM) / 2;

  return (
    <svg
      className="stencil"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Cell values: ${wave.stencil.map(written).join(', ')}`}
    >
      {[...new Set([low, high])].map((end) => (
        <text key={end} x={LEFT - 4} y={y(end) + 3} textAnchor="end">
          {written(end)}
        </text>
      ))}
      {wave.stencil.map((value, k) => (
        <g key={CELL_NAMES[k]}>
          <rect className="cell" x={LEFT + k * CELL + 1} y={y(value)} width={CELL - 2} height={BOTTOM + 6 - y(value)} />
          <path className="level" d={`M${LEFT + k * CELL + 1} ${y(value)}h${CELL - 2}`} />
          <text x={LEFT + (k + 0.5) * CELL} y={HEIGHT - 3} textAnchor="middle">
            {CELL_NAMES[k]}
          </text>
        </g>
      ))}
      <path className="face" d={`M${FACE} 0V${BOTTOM + 6}`} />
      {SIDES.map((side) => {
        const { bounds, linear, chosen, limited } = wave[side];
        const x = FACE + (side === 'left' ? -11 : 11);
        return (
          <g key={side}>
            {bounds && <path className="bounds" d={`M${x - 7} ${y(bounds[0])}h14m-7 0V${y(bounds[1])}m-7 0h14`} />}
            <circle className="linear" cx={x} cy={y(linear)} r={6} />
            <circle cx={x} cy={y(chosen)} r={3.8} fill={limited ? accent : 'var(--text)'} />
          </g>
        );
      })}
    </svg>
  );
}

/** One of the diagram's marks, as a key beside its numbers. */
export function Marker({ kind }: { readonly kind: 'linear' | 'bounds' | 'chosen' }): ReactNode {
  return (
    <svg className="stencil marker" viewBox="-8 -8 16 16" aria-hidden>
      {kind === 'bounds' ? (
        <path className="bounds" d="M-5 -6h10m-5 0V6m-5 0h10" />
      ) : (
        <circle className={kind} r={kind === 'linear' ? 6 : 3.8} />
      )}
    </svg>
  );
}
