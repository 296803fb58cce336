/** The close-up's scales fit its own cells, so that they reveal any change that is more than round-off. All panels share them. */
import { groups } from 'd3-array';
import { MARGIN } from '../../fields/cell-line';
import { SIDES } from '../../numerics/gas';
import type { Bars } from '../../setup/model/layers';
import { CELLS, type Specimen, spreadOf } from './specimen';

export interface Span {
  readonly low: number;
  readonly high: number;
}
/** By the quantity's label, since one panel's entropy may stand where another has its density. */
export type Scales = ReadonlyMap<string, Span>;

/** As shares of the values' spread. The lowest bar needs a body, and the highest needs room to be dragged into. */
const ROOM = { below: 0.34, above: 0.2 };
/** Uniform cells get this share of their unit. */
const UNIFORM_SPREAD = 0.6;
/** Scales that are held give way once no quantity fills this share of its own, or one comes this near its edge. */
const [LEAST_FILL, LEAST_GAP] = [0.3, 0.04];

function valuesOf(specimen: Specimen, id: Bars): number[] {
  const { of } = specimen.quantity(id);
  const { faces, next } = specimen.line;
  const means = CELLS.flatMap((cell) => [specimen.cell(cell), next?.cells?.[cell + MARGIN]]).flatMap((state) =>
    state ? of(state) : [],
  );
  const [least, most, spread] = [Math.min(...means), Math.max(...means), spreadOf(means)];
  // A face state with almost no density has a wild velocity, which must not flatten all else.
  const atFaces = faces
    .flatMap((face) => (face ? SIDES.flatMap((side) => [face.linear[side], face.chosen[side]]) : []))
    .map(of)
    .filter((value) => value >= least - spread && value <= most + spread);
  return [...means, ...atFaces];
}

/** Several quantities are drawn to one scale, each in its own unit. `held` stays while it serves, so that the picture is calm. */
export function fitScales(specimens: readonly Specimen[], ids: readonly Bars[], held?: Scales): Scales {
  const plotted = specimens.flatMap((specimen) => ids.map((id) => ({ specimen, ...specimen.quantity(id) })));
  const extents = groups(plotted, ({ label }) => label).map(([label, alike]) => {
    const values = alike.flatMap(({ specimen, id }) => valuesOf(specimen, id));
    return { label, least: Math.min(...values), most: Math.max(...values), unit: alike[0].unit };
  });
  const widest = Math.max(...extents.map(({ least, most, unit }) => (most - least) / unit));
  const isUniform = specimens.some(({ roundOff }) => widest < roundOff);

  const fills = extents.map(({ label, least, most }) => {
    const { low, high } = held?.get(label) ?? { low: Number.NaN, high: Number.NaN };
    const gap = LEAST_GAP * (high - low);
    return least > low + 3 * gap && most < high - gap ? (most - least) / (high - low) : Number.NaN;
  });
  if (held?.size === extents.length && Math.max(...fills) >= (isUniform ? 0 : LEAST_FILL)) return held;

  return new Map(
    extents.map(({ label, least, most, unit }) => {
      const [middle, spread] = [(least + most) / 2, (isUniform ? UNIFORM_SPREAD : widest) * unit];
      return [label, { low: middle - (0.5 + ROOM.below) * spread, high: middle + (0.5 + ROOM.above) * spread }];
    }),
  );
}

/** The power of ten that is about a hundredth of a span. */
const resolutionOf = ({ low, high }: Span): number => Math.round(Math.log10((high - low) / 100));
export const roundedTo = (span: Span, value: number): number =>
  Number(value.toFixed(Math.max(0, Math.min(20, -resolutionOf(span))))) + 0;
