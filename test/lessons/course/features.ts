// What a pointer may be said to be on. Each takes the spot that it rings: a run, the field on show, and x and y.
import { interpolateCells } from '../../../src/fields/interpolate';
import { FIELDS } from '../../../src/setup/model/fields';
import { cellsWhere, flaggedShare, jumps, placeOfLargest, span } from './runs';

export function spotOf(run, view, { x, y }) {
  const { quantity } = FIELDS[view.field];
  const values = [...run.field(quantity)];
  const distanceTo = ([across, up = y]) => Math.hypot(across - x, up - y);
  const cell = values.reduce(
    (best, _, one) => (distanceTo(run.centre(one)) < distanceTo(run.centre(best)) ? one : best),
    0,
  );
  return { run, quantity, values, cell, x, y, distanceTo, width: run.centre(1)[0] - run.centre(0)[0] };
}

const around = ({ values, cell }, reach) => values.slice(Math.max(0, cell - reach), cell + reach + 1);

/** Within half a cell along the curve, and a hundredth of its range. */
export function onCurve({ run, values, x, y, width }) {
  const ends = [x - width / 2, x, x + width / 2].map((at) => interpolateCells(run.grid, values, at));
  return y > Math.min(...ends) - span(values) / 100 && y < Math.max(...ends) + span(values) / 100;
}

export const crest = (spot) => spot.values[spot.cell] > Math.max(...around(spot, 2)) - span(spot.values) / 1000;
export const trough = (spot) => spot.values[spot.cell] < Math.min(...around(spot, 2)) + span(spot.values) / 1000;
export const flat = (spot) => span(around(spot, 3)) < span(spot.values) / 50;
export const jump = ({ run, quantity, x, width }) => jumps(run, quantity).some((at) => Math.abs(at - x) < 1.5 * width);
export const nthJump =
  (count) =>
  ({ run, quantity, x, width }) =>
    Math.abs(jumps(run, quantity)[count - 1] - x) < 1.5 * width;

/** These three are of a slab, whose density is 1 and 2. */
export const smeared = ({ values, cell }) => values[cell] > 1.03 && values[cell] < 1.97;
export const rings = (spot) => (spot.y > 1.5 ? crest(spot) && spot.y > 2.02 : trough(spot) && spot.y < 0.98);
export const worstRipple = (spot) => {
  const beyond = spot.values.map((rho) => Math.max(1 - rho, rho - 2));
  return rings(spot) && beyond[spot.cell] > 0.9 * beyond[placeOfLargest(beyond)];
};

/** On a map, a ring takes in about two cells each way. */
const ringed = ({ run, distanceTo, width }) => cellsWhere(run, (centre) => distanceTo(centre) < 2 * width);
const ratioIn = (spot, quantity) => {
  const [density, pressure] = [spot.run.field('density'), spot.run.field('pressure')];
  const values = ringed(spot).map((cell) => quantity(pressure[cell], density[cell]));
  return Math.max(...values) / Math.min(...values);
};

export const shock = (spot) => ratioIn(spot, (p) => p) > 1.25;
/** The entropy changes by more than the pressure does, which it never does at a shock. */
export const contact = (spot) => ratioIn(spot, (p, rho) => p / rho ** 1.4) > ratioIn(spot, (p) => p);
export const flagged = (flag) => (spot) => flaggedShare(spot.run, ringed(spot), flag) > 0.5;
export const unflagged = (spot) => ringed(spot).every((cell) => spot.run.flags[cell] === 0);

/** The gas turns fast round the least pressure of the neighbourhood. */
export function eddy(spot) {
  const { run, distanceTo, width } = spot;
  const [pressure, turning] = [run.field('pressure'), run.field('vorticity').map(Math.abs)];
  const nearby = cellsWhere(run, (centre) => distanceTo(centre) < 5 * width);
  const core = nearby[placeOfLargest(nearby.map((cell) => -pressure[cell]))];
  return ringed(spot).includes(core) && turning[core] > Math.max(...turning) / 10;
}

export const all =
  (...features) =>
  (spot) =>
    features.every((feature) => feature(spot));
