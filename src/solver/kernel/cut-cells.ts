/** Routines for a flow with bodies. A tile that no body cuts runs `openCells` alone. */
import { componentwise } from '../../numerics/gas';
import { wallPressure } from '../../numerics/walls';
import { type Mask, mean, type Real, select } from '../../simd/value';
import { fillGhosts } from './ghosts';
import type { Cell, Line } from './line';
import type { KernelOptions } from './options';

export const isSolidCell = ({ slots }: Line, cell: Cell): Mask => cell.get(slots.covered).ge(1);

/** On a line along x. A cut cell feels only this share of the pressure gradient that holds its gas up, and so of gravity. */
export const gravityShare = ({ slots }: Line, cell: Cell): Real =>
  mean(cell.get(slots.apertures[2]), cell.get(slots.apertures[3]));

export function openCells(line: Line, { bodies, gravity }: KernelOptions): void {
  if (!bodies) return;
  const zero = line.routine.constant(0);
  line.eachCell((cell) => cell.setAll([line.slots.covered, line.slots.wallForce], [zero, zero]), 2);
  const one = line.routine.constant(1);
  if (gravity) line.eachCell((cell) => cell.setAll(line.slots.apertures.slice(2), [one, one]));
}

/** From the gathered apertures: how far each cell is covered. */
export function coverCells(line: Line, { bodies }: KernelOptions): void {
  if (!bodies) return;
  const { apertures, covered } = line.slots;
  line.eachCell((cell) => {
    const [low, high, before, after] = cell.getAll(apertures);
    cell.set(covered, line.routine.constant(1).sub(low.add(high).add(before.add(after)).mul(0.25)));
  });
  fillGhosts(line, [covered], 2, (end, depth) => end.inside(depth).get(covered));
}

/** Passes each flux through its face's aperture, and finds the wall's push on each cut cell. A closed face has no flags. */
export function applyWalls(line: Line, { bodies }: KernelOptions): void {
  if (!bodies) return;
  const { slots, routine } = line;
  const [lowFace, highFace] = slots.apertures;
  const first = line.cell(routine.int(0));
  first.at(-1).set(highFace, first.get(lowFace));
  line.eachFace((cell) => {
    const aperture = cell.get(highFace);
    const whereOpen = (value: Real): Real => select(aperture.gt(0), value, 0);
    routine.whenAny(aperture.lt(1), () => {
      cell.setState(
        slots.flux,
        componentwise([cell.getState(slots.flux)], (flux) => whereOpen(flux.mul(aperture))),
      );
      cell.set(slots.flags, whereOpen(cell.get(slots.flags)));
    });
  });

  line.eachCell((cell) => {
    const [low, high, before, after] = cell.getAll(slots.apertures);
    const opening = [high.sub(low), after.sub(before)].map((change, turn) => change.mul(line.inverseSpacing[turn]));
    cell.set(slots.wallForce, routine.constant(0));
    routine.whenAny(opening[0].abs().gt(0), () =>
      cell.set(slots.wallForce, wallPressure(cell.gas, opening, line.gamma).mul(opening[0])),
    );
  });
}
