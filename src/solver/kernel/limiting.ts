/** Routines that turn the linear face states into the limited ones. */
import { limitWhere, type Mark } from '../../numerics/decision';
import { type Face, projectWave, seenFrom, type Wave } from '../../numerics/face';
import { addStates, bothSides, type Conserved, SIDES, type Sided } from '../../numerics/gas';
import type { Limiter } from '../../numerics/limiters/limiter';
import { type Scheme, sensorFor } from '../../numerics/schemes';
import type { Sensor } from '../../numerics/sensors/sensor';
import { ENTROPY_WAVE, familyOf, fromWaves, toWaves } from '../../numerics/waves';
import { type Mask, or, type Real } from '../../simd/value';
import { indices } from '../grid';
import { cellsAround, type FaceSource, faceOf, roeComponents, storedRoe } from './face-view';
import type { Cell, Line } from './line';
import { markFace, withMarks } from './marks';

export const sourceAt = (line: Line, cell: Cell): FaceSource => ({
  read: (offset, slot) => cell.at(offset).get(slot),
  constant: (name) => line.constant(name),
});

function storedFace(line: Line, cell: Cell): Face {
  const source = sourceAt(line, cell);
  return { ...cellsAround(line.slots, source), roe: storedRoe(line.slots, source) };
}

function verdictSlots(line: Line, scheme: Scheme, sensor: Sensor): Sided<number> {
  return sensor === scheme.otherSensor ? line.slots.otherFires : line.slots.entropyFires;
}

/** Starts each face's record, and stores its Roe average and the verdicts of the sensors that need no projection. */
export function senseFaces(line: Line, scheme: Scheme): void {
  if (scheme.limiter)
    line.eachFace((cell) => cell.setAll(line.slots.roe, roeComponents(faceOf(line.slots, sourceAt(line, cell)).roe)));
  line.eachFace((cell) => {
    const face = storedFace(line, cell);
    const verdicts = [...new Set([scheme.otherSensor, scheme.entropySensor])].flatMap((sensor) =>
      sensor?.sees === 'face'
        ? SIDES.map((side) => ({
            slot: verdictSlots(line, scheme, sensor)[side],
            flags: sensor.flags,
            where: sensor.read(face, side).fires,
          }))
        : [],
    );
    for (const { slot, where } of verdicts) cell.setMask(slot, where);
    cell.set(line.slots.flags, withMarks(line.routine.constant(0), verdicts));
  });
}

/** Projects the whole stencil up front and parks it, so that limiting one wave fits in the registers. */
function parkedWaves(line: Line, face: Face, scheme: Scheme, limiter: Limiter): Wave[] {
  let slot = line.slots.state.length * SIDES.length;
  const park = (state: Conserved): (() => Real)[] =>
    toWaves(state, face.roe, face.gamma).map((value) => line.park(slot++, value));
  const parkStencil = (stateAt: (offset: number) => Conserved): Map<number, (() => Real)[]> =>
    new Map(indices(2 * limiter.reach + 2).map((k) => [k - limiter.reach, park(stateAt(k - limiter.reach))]));

  const values = parkStencil((offset) => face.gas(offset).state);
  const curvatures = scheme.linear.usesSlopes ? parkStencil(face.curvature) : undefined;
  const linears = scheme.linear.usesSlopes ? bothSides((side) => park(face.linear(side))) : undefined;
  return line.slots.state.map((_, wave) => {
    const direct = projectWave(face, wave);
    return {
      value: (offset) => values.get(offset)?.[wave]() ?? direct.value(offset),
      curvature: (offset) => curvatures?.get(offset)?.[wave]() ?? direct.curvature(offset),
      linear: (side) => linears?.[side][wave]() ?? direct.linear(side),
    };
  });
}

/** Limits the waves that are given, and adds their changes to both face states. */
function limitWaves(line: Line, cell: Cell, scheme: Scheme, limiter: Limiter, waves: ReadonlyMap<number, Wave>): void {
  const marks: Mark[] = [];
  const changes = line.slots.state.map((_, index) =>
    bothSides((side) => {
      const wave = waves.get(index);
      if (!wave) return (): Real => line.routine.constant(0);
      const view = seenFrom(side, wave);
      const sensor = sensorFor(scheme, familyOf(index));
      const reading =
        sensor?.sees === 'wave'
          ? sensor.read(view)
          : sensor && { fires: cell.getMask(verdictSlots(line, scheme, sensor)[side]) };
      if (reading && sensor?.sees === 'wave') marks.push({ flags: sensor.flags, where: reading.fires });
      const outcome = limitWhere(limiter, view, reading);
      marks.push(...outcome.marks);
      return line.park(index * SIDES.length + SIDES.indexOf(side), outcome.change);
    }),
  );
  markFace(line, cell, ...marks);

  const roe = storedRoe(line.slots, sourceAt(line, cell));
  for (const side of SIDES) {
    const slots = line.slots.faceState[side];
    cell.setState(
      slots,
      addStates(
        cell.getState(slots),
        fromWaves(
          changes.map((change) => change[side]()),
          roe,
        ),
      ),
    );
  }
}

/** Where the sensors save time: a face at which none fired is not even projected. */
export function limitFaces(line: Line, scheme: Scheme): void {
  const { limiter, otherSensor, entropySensor } = scheme;
  if (!limiter) return;
  line.eachFace((cell) => {
    const face = (): Face => storedFace(line, cell);
    const fired = (sensor: Sensor): Mask =>
      or(...SIDES.map((side) => cell.getMask(verdictSlots(line, scheme, sensor)[side])));
    const gated = (sensor: Sensor | undefined, then: () => void, otherwise?: () => void): void =>
      sensor?.sees === 'face' ? line.routine.whenAny(fired(sensor), then, otherwise) : then();

    const limitAll = (): void =>
      limitWaves(line, cell, scheme, limiter, new Map(parkedWaves(line, face(), scheme, limiter).entries()));
    const limitEntropy = (): void =>
      limitWaves(line, cell, scheme, limiter, new Map([[ENTROPY_WAVE, projectWave(face(), ENTROPY_WAVE)]]));
    gated(otherSensor, limitAll, entropySensor === otherSensor ? undefined : () => gated(entropySensor, limitEntropy));
  });
}
