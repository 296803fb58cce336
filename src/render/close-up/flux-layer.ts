/**
 * The Riemann problem at the face. Below, its exact waves spread in x and t, with the flux's waves dashed over them.
 * Above, what each of the two has made of the gas by the end of that time.
 */
import { SIDES } from '../../numerics/gas';
import { formatNumber } from '../../setup/advice/describe';
import { indices } from '../../solver/grid';
import type { Pixel, Rect } from '../arrange';
import { clipped, lineAcross } from '../canvas';
import { FLAG_COLOURS } from '../palette';
import { type Fans, upwindSide } from './fans';
import { faded, type Pen } from './pen';
import { placeIn } from './plot';
import type { Quantity, Specimen } from './specimen';

const PROFILE_SHARE = 0.42;
const RAYS_IN_RAREFACTION = 6;
/** The exact profile is sampled this far to each side of an edge, as a share of the fastest speed. */
const HAIR = 1e-4;

interface Diagram {
  readonly fans: Fans;
  readonly quantity: Quantity;
  readonly profile: Rect;
  readonly plane: Rect;
  /** The rays between which the exact state is uniform or nearly so, from one end of the plot to the other. */
  readonly rays: readonly number[];
  /** Where a ray is at a share of the time. */
  at(ray: number, time?: number): Pixel;
  /** From 0 to 1, between the least and the largest value in the fan. */
  shareOf(value: number): number;
}

const raysOf = ([slow, fast]: readonly number[]): number[] =>
  slow === fast
    ? [slow]
    : indices(RAYS_IN_RAREFACTION).map((k) => slow + (k * (fast - slow)) / (RAYS_IN_RAREFACTION - 1));

function diagramOf(area: Rect, specimen: Specimen, quantity: Quantity, fans: Fans, fastest: number): Diagram {
  const profile = { ...area, height: PROFILE_SHARE * area.height };
  const plane = { ...area, y: area.y + profile.height, height: area.height - profile.height };
  const apex = placeIn(area, Math.max(3, Math.min(5, specimen.line.focus)));
  const reach = Math.min(0.8 * (apex - area.x), 0.8 * (area.x + area.width - apex), 3 * plane.height);
  const rays = [-1e3 * fastest, ...fans.waves.flatMap(({ edges }) => raysOf(edges)), 1e3 * fastest];
  const values = [...fans.states, ...rays.map((ray) => fans.exact(ray + HAIR * fastest))].map(quantity.of);
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...values.filter(Number.isFinite)));
  const isFlat = most - least < specimen.roundOff * quantity.unit;
  return {
    fans,
    quantity,
    profile,
    plane,
    rays,
    at: (ray, time = 1) => [apex + (time * ray * reach) / fastest, plane.y + (1 - time) * plane.height],
    shareOf: (value) => (isFlat ? 0.5 : Number.isFinite(value) ? (value - least) / (most - least) : 0),
  };
}

function drawPlane(pen: Pen, { fans, quantity, plane, rays, at, shareOf }: Diagram): void {
  const { palette, em } = pen;
  for (const [k, ray] of rays.slice(1).entries()) {
    const share = shareOf(quantity.of(fans.exact((rays[k] + ray) / 2)));
    pen.polygon([at(0, 0), at(rays[k]), at(ray)], faded(pen.colours.gas, 0.1 + 0.36 * share));
  }
  pen.rule([at(0, 0), at(0)], palette.faint, 0.1, [0.35, 0.3]);
  for (const { kind, name, edges } of fans.waves) {
    const colour = kind === 'rarefaction' ? pen.colours.next : FLAG_COLOURS[kind];
    for (const ray of raysOf(edges)) pen.line([at(0, 0), at(ray)], colour, kind === 'rarefaction' ? 0.13 : 0.42);
    pen.mark(kind, at((edges[0] + edges[1]) / 2, 0.7));
    const faster = edges[Number(Math.abs(edges[1]) > Math.abs(edges[0]))];
    pen.note(name, at(faster, 0.72), colour);
  }
  for (const speed of fans.speeds) pen.line([at(0, 0), at(speed)], palette.text, 0.13, [0.45, 0.3]);
  const [x, y] = [plane.x + 0.7 * em, plane.y + 0.5 * em];
  pen.arrow([x, y + Math.min(2.2 * em, 0.4 * plane.height)], [x, y], palette.faint, 0.08);
  pen.text('time', [x + 0.5 * em, y + 0.5 * em], { size: 0.8, weight: '500', colour: palette.faint });
}

function drawProfiles(pen: Pen, { fans, quantity, profile, rays, at, shareOf }: Diagram, fluxName: string): void {
  const { palette } = pen;
  const heightOf = (state: readonly number[]): number =>
    profile.y + profile.height * (0.84 - 0.68 * shareOf(quantity.of(state)));
  const xOf = (ray: number): number => Math.max(profile.x, Math.min(profile.x + profile.width, at(ray)[0]));
  const hair = HAIR * fans.fastest;
  const exact = rays.flatMap((ray) => [-hair, hair].map((aside) => [xOf(ray), heightOf(fans.exact(ray + aside))]));
  const floor = profile.y + profile.height;
  pen.polygon([[profile.x, floor], ...exact, [profile.x + profile.width, floor]], faded(pen.colours.gas, 0.3));
  pen.line(exact, pen.colours.gas, 0.36);

  const edges = [rays[0], ...fans.speeds, rays[rays.length - 1]];
  const model = fans.states.flatMap((state, k) => [edges[k], edges[k + 1]].map((ray) => [xOf(ray), heightOf(state)]));
  pen.line(model, palette.text, 0.13, [0.45, 0.3]);
  pen.rule(lineAcross(profile, floor), palette.paper, 0.14);
  const [from, to] = model.slice(2);
  const subject = [(from[0] + to[0]) / 2, from[1]];
  pen.mark('model', subject);
  pen.note(fluxName, subject);
  const lower = exact[0][1] > (exact.at(-1) as Pixel)[1] ? 0 : exact.length - 1;
  const x = profile.x + profile.width * (lower === 0 ? 0.06 : 0.94);
  pen.note(`exact ${quantity.label.toLowerCase()}`, [x, exact[lower][1]], pen.colours.gas);
}

/** Names the two sides, and shows the gas that crosses the face. */
function drawCrossing(pen: Pen, { plane, at, fans }: Diagram, specimen: Specimen): void {
  const { em, palette } = pen;
  const [mass] = specimen.face.flux;
  const isStill = Math.abs(mass) < specimen.roundOff * specimen.face.chosen.left[0] * fans.fastest;
  const upwind = isStill ? undefined : upwindSide(fans, mass);
  for (const [k, side] of SIDES.entries()) {
    const words = `${side === 'left' ? 'L' : 'R'}${side === upwind ? ': upwind' : ''}`;
    const place = [plane.x + (k === 0 ? 0.6 * em : plane.width - 0.6 * em), plane.y + plane.height - 0.9 * em];
    const width = pen.text(words, place, { align: side, size: 1.05 });
    if (side === upwind) pen.mark('upwind', [place[0] + ((k === 0 ? 1 : -1) * width) / 2, place[1]]);
  }
  if (isStill) return;
  const [[x, y], half] = [at(0, 0.42), Math.sign(mass) * Math.min(1.5 * em, 0.3 * plane.height)];
  pen.arrow([x - half, y], [x + half, y], palette.text, 0.42);
  pen.note(`mass flux ${formatNumber(Math.abs(mass), 3)}`, [x + half, y]);
}

/** `fastest` is the speed that reaches the edge of the fan in every panel. */
export function drawFlux(
  pen: Pen,
  area: Rect,
  specimen: Specimen,
  bars: Quantity,
  fans: Fans | undefined,
  fastest: number,
): void {
  pen.box(area, pen.palette.plot);
  if (!fans || specimen.face.aperture === 0) {
    const words = fans
      ? 'This face is inside a body. Nothing crosses it.'
      : 'A face state has no density or pressure left.';
    const middle = [area.x + area.width / 2, area.y + area.height / 2];
    pen.text(words, middle, { colour: pen.palette.faint, align: 'center', fit: 0.95 * area.width });
    return;
  }
  const quantity = bars.isWave ? specimen.quantity(bars.id.startsWith('shear') ? 'slip' : 'density') : bars;
  const diagram = diagramOf(area, specimen, quantity, fans, fastest);
  clipped(pen.context, diagram.plane, () => drawPlane(pen, diagram));
  const { label } = specimen.discretisation.flux;
  drawProfiles(pen, diagram, specimen.face.safeguard ? `${label}, overruled` : label);
  drawCrossing(pen, diagram, specimen);
}
