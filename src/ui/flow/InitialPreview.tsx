import { extent } from 'd3-array';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { FormulaKey } from '../../cases/custom';
import { flowOf, type Problem } from '../../cases/problem';
import { sampleInitialState } from '../../cases/samples';
import { sharesOf } from '../../render/map/bodies';
import { heatmapOf } from '../../render/palette';
import { formatNumber } from '../../setup/advice/describe';
import { formulaKeysOf } from '../../setup/link/custom-flow';
import { PROBLEM_KEYS } from '../../setup/link/keys';
import type { Point } from '../../solver/flow';

const PIXELS = { line: [256], map: [96, 96] };
/** A very long or tall domain is squeezed to this shape. */
const MOST_ASPECT = 4;

interface InitialPreviewProps {
  readonly problem: Problem;
  readonly shown: FormulaKey;
  /** Where the state is not physical. */
  readonly fault?: Point;
}

function Heatmap({ shares }: { readonly shares: readonly number[] }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, height] = PIXELS.map;
  useEffect(() => {
    canvas.current?.getContext('2d')?.putImageData(heatmapOf(shares, width, 'ice'), 0, 0);
  }, [shares, width]);
  return <canvas ref={canvas} width={width} height={height} />;
}

function Curve({ shares }: { readonly shares: readonly number[] }): ReactNode {
  const steps = shares.map((share, k) =>
    Number.isFinite(share) ? `${Number.isFinite(shares[k - 1]) ? 'L' : 'M'}${k + 0.5} ${1 - share}` : '',
  );
  return (
    <svg viewBox={`0 -0.1 ${shares.length} 1.2`} preserveAspectRatio="none" aria-hidden="true">
      <path d={steps.join('')} />
    </svg>
  );
}

/** One quantity of a typed flow at the start, whether or not it can run. */
export function InitialPreview({ problem, shown, fault }: InitialPreviewProps): ReactNode {
  const { grid, values } = useMemo(() => {
    const { grid: whole, initial } = flowOf(problem);
    const coarse = { ...whole, cells: whole.cells.length > 1 ? PIXELS.map : PIXELS.line };
    const component = formulaKeysOf(problem).indexOf(shown);
    return {
      grid: coarse,
      values: sampleInitialState({ grid: coarse, initial }, Number.MAX_VALUE).map(({ state }) => state[component]),
    };
  }, [problem, shown]);
  const [low = 0, high = 0] = extent(values.filter(Number.isFinite));
  const shares = useMemo(
    () => values.map((value) => (high > low ? (value - low) / (high - low) : 0.5 + 0 * value)),
    [values, low, high],
  );
  const isMap = grid.cells.length > 1;
  const aspect = isMap ? Math.max(1 / MOST_ASPECT, Math.min(MOST_ASPECT, grid.size[0] / grid.size[1])) : MOST_ASPECT;
  const [across, up = 0.5] = fault ? sharesOf(grid, fault).map((share) => Math.max(0, Math.min(1, share))) : [];
  return (
    <figure className="initial-preview">
      <div style={{ aspectRatio: aspect, width: `min(100%, ${6 * aspect}rem)` }}>
        {isMap ? <Heatmap shares={shares} /> : <Curve shares={shares} />}
        {fault && (
          <span
            role="img"
            aria-label="The place of the fault"
            style={{ left: `${100 * across}%`, bottom: `${100 * up}%` }}
          />
        )}
      </div>
      <figcaption className="note">
        {PROBLEM_KEYS[shown].label} at the start: {formatNumber(low, 3)}
        {high > low && ` to ${formatNumber(high, 3)}`}
      </figcaption>
    </figure>
  );
}
