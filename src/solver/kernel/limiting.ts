/** Routines that turn the linear face states into the limited ones. */
import { decideFrom, foreignBase, type Mark, marksOf } from '../../numerics/decision';
import { type Face, projectWave, type Wave } from '../../numerics/face';
import { bothSides, SIDES, type Side } from '../../numerics/gas';
import { changesStates, limitersOf, partsOf, reads, type Scheme } from '../../numerics/scheme';
import type { Sensor } from '../../numerics/sensors/sensor';
import { pullOf } from '../../numerics/upwinding';
import { ENTROPY_WAVE, familyOf, WAVE_FAMILIES, type WaveFamily } from '../../numerics/waves';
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
  if (changesStates(scheme))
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
  const direct = line.slots.state.map((_, wave) => projectWave(scheme.variables, face, wave));
  const park = (read: (wave: Wave) => Real): (() => Real)[] =>
    direct.map(read).map((value) => line.park(slot++, value));
  const parkStencil = (stencil: 'value' | 'curvature'): Map<number, (() => Real)[]> =>
    new Map(indices(2 * reach + 2).map((k) => [k - reach, park((wave) => wave[stencil](k - reach))]));

  const parts = partsOf(scheme);
  const values = parkStencil('value');
  const curvatures = reads(parts, 'curvature') ? parkStencil('curvature') : undefined;
  const readsLinear = reads(parts, 'linear') || limiters.some((limiter) => foreignBase(scheme, limiter));
  const linears = readsLinear ? bothSides((side) => park((wave) => wave.linear(side))) : undefined;
  return direct.map((wave, index) => ({
    value: (offset) => values.get(offset)?.[index]() ?? wave.value(offset),
    curvature: (offset) => curvatures?.get(offset)?.[index]() ?? wave.curvature(offset),
    linear: (side) => linears?.[side][index]() ?? wave.linear(side),
    jump: wave.jump,
  }));
}

/** What `senseFaces` stored for a family: one mask, or none if it has no such sensor. */
const storedVerdict = (line: Line, cell: Cell, scheme: Scheme, family: WaveFamily, side: Side): Mask[] =>
  scheme.sensors[family].some(seesFace) ? [cell.getMask(line.slots.fires[family][side])] : [];

/** Decides the waves that are given, takes the others to be quiet, and adds all changes to both face states. */
function changeWaves(line: Line, cell: Cell, scheme: Scheme, waves: ReadonlyMap<number, Wave>): void {
  const { constants } = line;
  const face = (): Face => storedFace(line, cell);
  const marks: Mark[] = [];
  const decided = line.slots.state.map((_, index) => {
    const [wave, family] = [waves.get(index), familyOf(index)];
    if (!wave || scheme.sensors[family].length === 0) return undefined;
    const verdicts = (side: Side): Mask[] => storedVerdict(line, cell, scheme, family, side);
    return bothSides((side) => {
      const decision = decideFrom(scheme, { wave, verdicts, constants, face }, index, side);
      marks.push(...marksOf(decision));
      // A store makes the other side project its cells again, which a wave that is decided at every face cannot afford.
      if (waves.size === 1 && !scheme.sensors[family].every(seesFace)) return () => decision.change;
      return line.park(index * SIDES.length + SIDES.indexOf(side), decision.change);
    });
  });
  markFace(line, cell, ...marks);

  const frame = { roe: storedRoe(line.slots, sourceAt(line, cell)), gamma: line.gamma };
  // Both pulls are found before either state changes.
  const changes = decided.map((parked, index) => {
    const family = familyOf(index);
    if (parked) return parked;
    return bothSides((side) => {
      const change = scheme.centred.includes(family)
        ? pullOf(projectWave(scheme.variables, face(), index), family, side, constants)
        : line.routine.constant(0);
      return () => change;
    });
  });
  for (const side of SIDES) {
    const slots = line.slots.faceState[side];
    const ofSide = changes.map((ofWave) => ofWave[side]());
    cell.setState(slots, scheme.variables.change(cell.getState(slots), ofSide, frame));
  }
}

/** Where the sensors save time: a face at which none fired is not even projected, and a contact costs one wave. */
export function limitFaces(line: Line, { scheme }: KernelOptions): void {
  const { sensors } = scheme;
  if (!changesStates(scheme)) return;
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
      changeWaves(line, cell, scheme, new Map(parkedWaves(line, storedFace(line, cell), scheme).entries()));
    const limitEntropy = (): void =>
      changeWaves(
        line,
        cell,
        scheme,
        new Map([[ENTROPY_WAVE, projectWave(scheme.variables, storedFace(line, cell), ENTROPY_WAVE)]]),
      );
    const pullOnly = scheme.centred.length > 0 ? () => changeWaves(line, cell, scheme, new Map()) : undefined;
    ifAnyMayFire(['acoustic', 'shear'], limitAll, () => ifAnyMayFire(['entropy'], limitEntropy, pullOnly));
  });
}
