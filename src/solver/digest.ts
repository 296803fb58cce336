import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { indices } from './grid';
import type { Workspace } from './workspace';

const DIGEST_BYTES = 8;

/**
 * The start of the SHA-256 of a state: each cell's conserved variables, x fastest, little-endian,
 * in the run's precision. It does not depend on the layout in memory, or on the sign of a zero.
 */
export function digestState({ layout, flow, lanes, handle }: Workspace, state: Uint8Array): string {
  const { tiling } = layout;
  const Reals = handle.precision === 'f32' ? Float32Array : Float64Array;
  const stored = new Reals(state.buffer as ArrayBuffer);
  const variables = flow.grid.cells.length + 2;
  const row = new Reals(flow.grid.cells[0] * variables);
  const hash = sha256.create();
  for (const tile of indices(tiling.tileCount(0))) {
    const first = tiling.firstPacket(0, tile) * variables * lanes;
    for (const lane of indices(tiling.usedLanes(0, tile))) {
      for (let k = 0; k < row.length; k++) row[k] = stored[first + k * lanes + lane] + 0;
      hash.update(new Uint8Array(row.buffer));
    }
  }
  return bytesToHex(hash.digest().subarray(0, DIGEST_BYTES));
}
