/** Routines that turn the linear face states into the limited ones. */
import { decideFrom, foreignBase, type Mark, marksOf } from '../../numerics/decision';
import { type Face, projectWave, type Wave } from '../../numerics/face';
import { addStates, bothSides, type Conserved, SIDES, type Side } from '../../numerics/gas';
import { limitersOf, limits, partsOf, reads, type Scheme } from '../../numerics/scheme';
import type { Sensor } from '../../numerics/sensors/sensor';
import { ENTROPY_WAVE, familyOf, fromWaves, toWaves, WAVE_FAMILIES, type WaveFamily } from '../../numerics/waves';
import { type Mask, or, type Real } from '../../simd/value';
import { indices } from '../grid';
import { cellsAround, type FaceSource, faceOf, roeComponents, storedRoe } from './face-view';
import type { Cell, Line } from './line';
import { markFace, withMarks } from './marks';
import type { KernelOptions } from './options';

export const sourceAt = (line: Line, cell: Cell): FaceSource => ({
  constants: line.constants,
  inverseSpacing: line.inverseSpacing[0],
  read: (offset, slot) => cell.at(offset).get(slot),
});

function storedFace(line: Line, cell: Cell): Face {
  const source = sourceAt(line, cell);
  return { ...cellsAround(line.slots, source), roe: storedRoe(line.slots, source) };
}

const seesFace = ({ sees }: Sensor): boolean => sees === 'face';

/** Starts each face's flags, and stores its Roe average and the verdicts of the sensors that need no projection. */
export function senseFaces(line: Line, { scheme }: KernelOptions): void {
  const { slots } = line;
  if (limits(scheme))
    line.eachFace((cell) => cell.setAll(slots.roe, roeComponents(faceOf(slots, sourceAt(line, cell)).roe)));
  line.eachFace((cell) => {
    const face = storedFace(line, cell);
    // All are read before any is stored, so that the tracer computes a sensor once, however many families share it.
    const verdicts = WAVE_FAMILIES.flatMap((family) =>
      SIDES.map((side) => ({
        slot: slots.fires[family][side],
        marks: scheme.sensors[family].flatMap((sensor) =>
          sensor.sees === 'face' ? [{ flags: sensor.flags, where: sensor.read(face, side).fires }] : [],
        ),
      })),
    ).filter(({ marks }) => marks.length > 0);
    for (const { slot, marks } of verdicts) cell.setMask(slot, or(...marks.map(({ where }) => where)));
    cell.set(
      slots.flags,
      withMarks(
        line.routine.constant(0),
        verdicts.flatMap(({ marks }) => marks),
      ),
    );
  });
}

/** Projects the whole stencil up front and parks it, so that limiting one wave fits in the registers. */
function parkedWaves(line: Line, face: Face, scheme: Scheme): Wave[] {
  const limiters = limitersOf(scheme);
  const reach = Math.max(...limiters.map((limiter) => limiter.reach));
  let slot = line.slots.state.length * SIDES.length;
  const park = (state: Conserved): (() => Real)[] =>
    toWaves(state, face.roe, face.gamma).map((value) => line.park(slot++, value));
  const parkStencil = (stateAt: (offset: number) => Conserved): Map<number, (() => Real)[]> =>
    new Map(indices(2 * reach + 2).map((k) => [k - reach, park(stateAt(k - reach))]));

  const parts = partsOf(scheme);
  const values = parkStencil((offset) => face.gas(offset).state);
  const curvatures = reads(parts, 'curvature') ? parkStencil(face.curvature) : undefined;
  const readsLinear = reads(parts, 'linear') || limiters.some((limiter) => foreignBase(scheme.linear, limiter));
  const linears = readsLinear ? bothSides((side) => park(face.linear(side))) : undefined;
  return line.slots.state.map((_, wave) => {
    const direct = projectWave(face, wave);
    return {
      value: (offset) => values.get(offset)?.[wave]() ?? direct.value(offset),
      curvature: (offset) => curvatures?.get(offset)?.[wave]() ?? direct.curvature(offset),
      linear: (side) => linears?.[side][wave]() ?? direct.linear(side),
    };
  });
}

/** What `senseFaces` stored for a family: one mask, or none if it has no such sensor. */
const storedVerdict = (line: Line, cell: Cell, scheme: Scheme, family: WaveFamily, side: Side): Mask[] =>
  scheme.sensors[family].some(seesFace) ? [cell.getMask(line.slots.fires[family][side])] : [];

/** Limits the waves that are given, and adds their changes to both face states. */
function limitWaves(line: Line, cell: Cell, scheme: Scheme, waves: ReadonlyMap<number, Wave>): void {
  const marks: Mark[] = [];
  const changes = line.slots.state.map((_, index) =>
    bothSides((side) => {
      const [wave, family] = [waves.get(index), familyOf(index)];
      const unchanged = (): Real => line.routine.constant(0);
      if (!wave || scheme.sensors[family].length === 0) return unchanged;
      const verdicts = storedVerdict(line, cell, scheme, family, side);
      const decision = decideFrom(scheme, { wave, verdicts, face: () => storedFace(line, cell) }, index, side);
      marks.push(...marksOf(decision));
      const { outcome } = decision;
      return outcome ? line.park(index * SIDES.length + SIDES.indexOf(side), outcome.change) : unchanged;
    }),
  );
  markFace(line, cell, ...marks);

  const roe = storedRoe(line.slots, sourceAt(line, cell));
  for (const side of SIDES) {
    const slots = line.slots.faceState[side];
    const change = fromWaves(
      changes.map((ofWave) => ofWave[side]()),
      roe,
    );
    cell.setState(slots, addStates(cell.getState(slots), change));
  }
}

/** Where the sensors save time: a face at which none fired is not even projected, and a contact costs one wave. */
export function limitFaces(line: Line, { scheme }: KernelOptions): void {
  const { sensors } = scheme;
  if (!limits(scheme)) return;
  line.eachFace((cell) => {
    const ifAnyMayFire = (families: readonly WaveFamily[], then: () => void, otherwise?: () => void): void => {
      const verdicts = families.flatMap((family) =>
        SIDES.flatMap((side) => storedVerdict(line, cell, scheme, family, side)),
      );
      if (!families.every((family) => sensors[family].every(seesFace))) then();
      else if (verdicts.length > 0) line.routine.whenAny(or(...verdicts), then, otherwise);
      else otherwise?.();
    };
    const limitAll = (): void =>
      limitWaves(line, cell, scheme, new Map(parkedWaves(line, storedFace(line, cell), scheme).entries()));
    const limitEntropy = (): void =>
      limitWaves(line, cell, scheme, new Map([[ENTROPY_WAVE, projectWave(storedFace(line, cell), ENTROPY_WAVE)]]));
    ifAnyMayFire(['acoustic', 'shear'], limitAll, () => ifAnyMayFire(['entropy'], limitEntropy));
  });
}
