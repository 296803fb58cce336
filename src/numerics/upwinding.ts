/**
 * A family's share of upwinding, η (after Hoffmann, Chamarthi and Frankel 2024). Where a wave is limited on neither side,
 * L′ = L + (1 − η)(R − L) and R′ = R − (1 − η)(R − L). At η = ½ they meet, and the flux has no jump to damp.
 */
import type { Real } from '../simd/value';
import type { Constants, Wave } from './face';
import type { Side } from './gas';
import type { PartParameter } from './part';
import type { WaveFamily } from './waves';

export const [CENTRAL, UPWIND] = [0.5, 1];

const share = <Family extends WaveFamily>(family: Family, waves: string): PartParameter<`${Family}Upwind`> => ({
  key: `${family}Upwind`,
  label: `Upwinding of ${waves}`,
  help: 'From 0.5, which is central and damps nothing, to 1. It acts where the wave is not limited.',
  default: UPWIND,
  range: [CENTRAL, UPWIND],
});

export const UPWINDING = {
  acoustic: share('acoustic', 'sound'),
  entropy: share('entropy', 'entropy'),
  shear: share('shear', 'shear'),
} satisfies Record<WaveFamily, PartParameter>;

export const UPWINDING_EQUATION = String.raw`L' = L + (1 - \eta)(R - L)`;

/** What is added to one side's linear value to draw it towards the other's. */
export function pullOf(
  wave: Pick<Wave, 'jump'>,
  family: WaveFamily,
  side: Side,
  { parameter }: Pick<Constants, 'parameter'>,
): Real {
  const upwind = parameter(UPWINDING[family]);
  const pull = upwind.constant(1).sub(upwind).mul(wave.jump());
  return side === 'left' ? pull : pull.neg();
}
