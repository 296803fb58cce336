/** Solves the double shear layer finely, and stores the answer that the page and the command ship. */
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { profileError } from '../src/cases/errors';
import { withNodePool } from '../src/cli/node-pool';
import { solve } from '../src/playback/solve';
import { pack, type State, unpack } from '../src/score/converged/packing';
import { periodicResample } from '../src/score/converged/periodic-resample';
import { CONVERGED_FLOW } from '../src/score/converged/problem';
import { readLink } from '../src/setup/link/read-link';

/** Three times the case's own, so that the centres of those cells are among these. */
const CELLS = 384;
const ROUGHER_CELLS = 288;

/** IG4H has none of the sensors and limiters that the answer is to judge. */
const linkOf = (cells: number): string => `${CONVERGED_FLOW}&scheme=ig4h&cfl=0.6&nx=${cells}`;

function finalState(cells: number): Promise<State> {
  const { problem, panels } = readLink(linkOf(cells)).experiment;
  return withNodePool(problem, availableParallelism(), async (pool) => {
    const { observer, capture } = await solve(problem, panels[0], pool);
    if (capture.snapshot.failure) throw new Error(`${linkOf(cells)} failed.`);
    return (['density', 'u', 'v', 'pressure'] as const).map((name) => observer.cellQuantity(capture.snapshot, name));
  });
}

export async function converge(): Promise<void> {
  const [rougher] = await finalState(ROUGHER_CELLS);
  const state = pack(await finalState(CELLS), CELLS);
  // From the unpacked answer, so that the error of packing it counts too.
  const { l1 } = profileError(
    rougher,
    periodicResample(unpack(state, CELLS)[0], CELLS, [ROUGHER_CELLS, ROUGHER_CELLS]),
  );
  const answer = { link: linkOf(CELLS), ownError: Number(l1.toPrecision(2)), state };
  writeFileSync('src/score/converged/double-shear.json', `${JSON.stringify(answer, null, 2)}\n`);
  console.log(`The answer's own error is ${answer.ownError}.`);
}
