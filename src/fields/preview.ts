import type { Problem } from '../cases/problem';
import { SOLID } from '../numerics/flags';
import type { WaveFamily } from '../numerics/waves';
import type { Numerics } from '../setup/model/numerics';
import { discretisationOf } from '../setup/model/resolve';
import { cellCount } from '../solver/grid';
import type { FlaggedState, Observer } from '../solver/observer';
import { type Cut, planeOf, valuesOnPlane } from './plane';

/** A sensor that is tried on a panel's state without being run. */
export interface Preview {
  readonly panel: number;
  readonly numerics: Numerics;
  readonly family: WaveFamily;
}

/** The flags that a family's sensors would set under other numerics, on the plane that a panel shows. */
export function previewFlags(
  problem: Problem,
  observer: Observer,
  { snapshot, flags }: FlaggedState,
  { numerics, family }: Preview,
  cut: Cut,
): Uint8Array {
  const discretisation = discretisationOf(numerics);
  const colour = discretisation.scheme.sensors[family].at(-1)?.flags ?? 0;
  // A wave's change is negative where its sensor did not fire.
  const changes = observer.borrowFaceQuantity({ ...snapshot, discretisation }, family);
  const previewed = flags.map((bits, cell) => bits & SOLID || (changes[cell] < 0 ? 0 : colour));
  const plane = planeOf(problem, cut);
  return valuesOnPlane(problem, plane, previewed, new Uint8Array(cellCount(plane.grid)));
}
