/**
 * What sensors and limiters see of the face between cells i and i+1.
 *
 *     offset   −2    −1     0   |   1     2     3
 *                          left | right
 */
import type { Real } from '../simd/value';
import { type Conserved, type Gas, type Side, subtractStates } from './gas';
import { secondDifference } from './linear-states';
import type { PartParameter } from './part';
import type { Stencil } from './slopes';
import type { Variables } from './variables';
import type { RoeAverage } from './waves';

/** What holds at every face. */
export interface Constants {
  readonly gamma: Real;
  parameter(parameter: PartParameter): Real;
}

export interface Face extends Constants {
  /** Δx along the line. */
  readonly spacing: Real;
  readonly roe: RoeAverage;
  gas(offset: number): Gas;
  curvature(offset: number): Conserved;
  /** The Ducros value Ω of a cell. */
  ducros(offset: number): Real;
  divergence(offset: number): Real;
  /** The size of the vorticity. */
  curl(offset: number): Real;
  /** How much of a cell's rim a body covers, from 0 to 1. Only a flow with bodies has it. */
  covered(offset: number): Real;
  linear(side: Side): Conserved;
}

/** One wave around a face, or the variable that takes its place. */
export interface Wave {
  readonly value: Stencil;
  readonly curvature: Stencil;
  linear(side: Side): Real;
  /** The right linear value less the left. */
  jump(): Real;
}

/** One wave as one side sees it: offset 0 is that side's cell, and offsets grow towards the face. */
export interface WaveSide {
  readonly value: Stencil;
  readonly curvature: Stencil;
  readonly linear: Real;
}

export function projectWave(variables: Variables, face: Face, wave: number): Wave {
  const project = (state: Conserved): Real => variables.project(state, face)[wave];
  const value: Stencil = (offset) => project(face.gas(offset).state);
  const linear = (side: Side): Real => project(face.linear(side));
  return variables.isLinear
    ? {
        value,
        linear,
        curvature: (offset) => project(face.curvature(offset)),
        jump: () => project(subtractStates(face.linear('right'), face.linear('left'))),
      }
    : {
        value,
        linear,
        curvature: (offset) => secondDifference((k) => value(offset + k)),
        jump: () => linear('right').sub(linear('left')),
      };
}

/** The face's offset of the cell that one side counts as `offset`. */
export const offsetFrom = (side: Side, offset: number): number => (side === 'left' ? offset : 1 - offset);

/** The right state is the mirror image of the left, so every formula is written for the left alone. */
export function seenFrom(side: Side, wave: Wave): WaveSide {
  return {
    value: (offset) => wave.value(offsetFrom(side, offset)),
    curvature: (offset) => wave.curvature(offsetFrom(side, offset)),
    get linear() {
      return wave.linear(side);
    },
  };
}
