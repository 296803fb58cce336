/** Patches of other gas, drawn onto a two-dimensional flow's initial state. */
import type { Conditions } from '../solver/flow';
import type { Grid } from '../solver/grid';
import type { Range, Scales } from './case';
import { periodicCopies } from './periodic-copies';
import { bodyOf, piecesOf, type Shape } from './shapes';

/** What each kind of patch multiplies the density and the pressure under it by. */
export const PATCHES = {
  heavy: { density: 4, pressure: 1 },
  light: { density: 1 / 4, pressure: 1 },
  compressed: { density: 1, pressure: 10 },
} as const;

export type PatchKind = keyof typeof PATCHES;
export type Patches = { readonly [Kind in PatchKind]?: readonly Shape[] };

const kindsIn = (patches: Patches): PatchKind[] =>
  (Object.keys(PATCHES) as PatchKind[]).filter((kind) => patches[kind]);

export function withPatches(conditions: Conditions, patches: Patches, grid: Grid): Conditions {
  const domain = { grid, boundaries: conditions.boundaries };
  const layers = kindsIn(patches).map((kind) => ({
    ...PATCHES[kind],
    areas: (patches[kind] ?? [])
      .flatMap(piecesOf)
      .flatMap((piece) => periodicCopies(piece, domain))
      .map(bodyOf),
  }));
  if (layers.length === 0) return conditions;
  return {
    ...conditions,
    // The solver would otherwise mirror one half of the drawing onto the other.
    mirrorAxis: undefined,
    initial(point) {
      const [x, y] = point;
      return layers.reduce((state, { density, pressure, areas }) => {
        const isInside = areas.some(
          ({ bounds, distance }) =>
            x >= bounds[0] && y >= bounds[1] && x <= bounds[2] && y <= bounds[3] && distance(x, y) < -1e-12,
        );
        return isInside ? [state[0] * density, state[1], state[2], state[3] * pressure] : state;
      }, conditions.initial(point));
    },
  };
}

/** Widens a flow's colour ranges to its patches. */
export function patchedScales(scales: Scales, { heavy, light, compressed }: Patches): Scales {
  const [low, high] = scales.density;
  const density: Range = [low * (light ? PATCHES.light.density : 1), high * (heavy ? PATCHES.heavy.density : 1)];
  if (!compressed) return { ...scales, density };
  // The patch expands at once, and drives a shock that about doubles the density and triples the pressure around it.
  const [, pressure] = scales.pressure;
  const speed = scales.speed + Math.sqrt((2 * pressure) / (low + high));
  return { density: [0, 2 * density[1]], pressure: [0, 3 * pressure], speed, mach: scales.mach + 1 };
}
