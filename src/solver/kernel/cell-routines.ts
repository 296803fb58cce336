/** Routines that work cell by cell, up to the linear face states. */
import { gasOf } from '../../numerics/gas';
import { curlSquared, divergence, type VelocityGradient, velocityGradient } from '../../numerics/kinematics';
import { secondDifference } from '../../numerics/linear-states';
import { partsOf, reads } from '../../numerics/scheme';
import { compressionShare, ducrosValue } from '../../numerics/sensors/ducros';
import {
  correctedSlope,
  END_REACH,
  endAmplitude,
  endReflection,
  filteredSlope,
  filterStep,
  slopeSource,
} from '../../numerics/slopes';
import type { Int } from '../../simd/routine';
import { derivedValues } from './face-view';
import { fillGhosts } from './ghosts';
import type { Cell, Line } from './line';
import type { KernelOptions } from './options';
import { AXIS, GHOSTS } from './slots';

export function deriveGas(line: Line): void {
  const { slots } = line;
  line.eachCell((cell) => cell.setAll(slots.gas, derivedValues(gasOf(cell.getState(slots.state), line.gamma))), GHOSTS);
}

export function solveSlopes(line: Line): void {
  const { routine, slots } = line;
  const [slope] = slots.slopes;
  // Curvatures come later, so their slots hold the filters' source for now.
  const source = slots.curvature;

  const forward = slope.map(() => routine.variable(routine.constant(0)));
  line.eachCell((cell) => {
    for (const [k, carried] of forward.entries()) {
      const [value, before] = [slopeSource(cell.stencil(slots.state[k])), carried.get()];
      cell.setAll([source[k], slope[k]], [value, before]);
      carried.set(filterStep(before, value));
    }
  });

  const backward = slope.map(() => routine.variable(routine.constant(0)));
  line.eachCellBackward((cell) => {
    for (const [k, carried] of backward.entries()) {
      const [value, before] = [cell.get(source[k]), carried.get()];
      cell.set(slope[k], filteredSlope(cell.get(slope[k]), before, value));
      carried.set(filterStep(before, value));
    }
  });

  correctEnds(line);
}

function correctEnds(line: Line): void {
  const { routine, count, ends } = line;
  const [slope] = line.slots.slopes;
  const across = line.axisValue(AXIS.decayAcross);
  const amplitudes = slope.map((slot, k) => {
    const [low, high] = ends.map((end) => ({
      filtered: end.inside(0).get(slot),
      reflection: endReflection(end.isWall, end.mirrorSigns[k]),
    }));
    return [endAmplitude(low, high, across, line.isPeriodic), endAmplitude(high, low, across, line.isPeriodic)];
  });
  const correct = (index: Int): void => {
    const [cell, decays] = [line.cell(index), line.decays(index)];
    cell.setAll(
      slope,
      slope.map((slot, k) => correctedSlope(cell.get(slot), amplitudes[k], decays)),
    );
  };
  const reach = count.min(END_REACH[routine.precision]);
  routine.loop(routine.int(0), reach, 1, correct);
  routine.loop(count.sub(reach).max(reach), count, 1, correct);
}

export function gradientAt(line: Line, cell: Cell): VelocityGradient {
  return velocityGradient(
    cell.gas,
    line.slots.slopes.map((slope) => cell.getState(slope)),
    line.inverseSpacing,
  );
}

export function compressionShares(line: Line): void {
  line.eachCell((cell) => cell.set(line.slots.compressionShare, compressionShare(gradientAt(line, cell))));
}

export function ducrosValues(line: Line): void {
  const { compressionShare: share, ducros } = line.slots;
  const [pressure] = line.slots.gas;
  fillGhosts(line, [share], 2, (end, depth) => end.inside(depth).get(share));
  line.eachCell((cell) => cell.set(ducros, ducrosValue(cell.stencil(pressure), cell.get(share))), 2);
}

export function divergenceAndCurl(line: Line, { scheme }: KernelOptions): void {
  if (!reads(partsOf(scheme), 'velocityGradient')) return;
  const both = [line.slots.divergence, line.slots.curl];
  line.eachCell((cell) => {
    const gradient = gradientAt(line, cell);
    cell.setAll(both, [divergence(gradient), curlSquared(gradient).sqrt()]);
  });
  fillGhosts(line, both, 2, (end, depth, k) => end.inside(depth).get(both[k]));
}

export function linearStates(line: Line, { scheme }: KernelOptions): void {
  const needsCurvature = reads(partsOf(scheme), 'curvature');
  const { state, slopes, curvature, faceState } = line.slots;
  line.eachCell((cell) => {
    for (const [k, slot] of state.entries()) {
      const profile = scheme.linear.profile(cell.stencil(slot), cell.stencil(slopes[0][k]));
      cell.at(-1).set(faceState.right[k], profile.low);
      cell.set(faceState.left[k], profile.high);
      if (needsCurvature) cell.set(curvature[k], profile.curvature ?? secondDifference(cell.stencil(slot)));
    }
  }, 2);
}
