/** Memory per cell, and the cost of handing a pass to the pool. */
import { flowOf, solvedGrid } from '../src/cases/problem';
import { withNodePool } from '../src/cli/node-pool';
import { solve } from '../src/playback/solve';
import { Pool } from '../src/pool/pool';
import { readLink } from '../src/setup/link/read-link';
import { scheduleOf } from '../src/setup/model/resolve';
import { cellCount } from '../src/solver/grid';
import { Simulation } from '../src/solver/simulation';
import { table } from './markdown';

const PASSES = 50_000;

async function memoryRow(nx: number): Promise<(string | number)[]> {
  const { problem, panels } = readLink(`case=kelvin-helmholtz&nx=${nx}`).experiment;
  const { memoryBytes, capture } = await solve(problem, panels[0], new Pool(problem, []), { maxSteps: 1 });
  const perCell = (bytes: number): number => Math.round(bytes / cellCount(solvedGrid(problem)));
  return [`${nx}²`, perCell(memoryBytes), perCell(capture.snapshot.state.length + capture.flags.length)];
}

/** Microseconds for a pass that has next to no work in it. */
function emptyPass(threads: number): Promise<number> {
  const { problem, panels } = readLink('case=kelvin-helmholtz&nx=8').experiment;
  return withNodePool(problem, threads, async (pool) => {
    const schedule = scheduleOf(panels[0]);
    const { run } = new Simulation(flowOf(problem), schedule, pool.scheduler).engine.use(schedule(0));
    const start = performance.now();
    for (let pass = 0; pass < PASSES; pass++) run('takeUpState');
    return (1000 * (performance.now() - start)) / PASSES;
  });
}

export async function reportFootprint(): Promise<string> {
  const rows = [await memoryRow(256), await memoryRow(1024)];
  const [alone, shared] = [await emptyPass(1), await emptyPass(2)];
  return [
    table(['One 2D f32 panel', 'Solver, bytes per cell', 'Each kept frame, bytes per cell'], rows),
    `A pass on 8 × 8 cells takes ${alone.toFixed(1)} µs alone, and ${shared.toFixed(1)} µs through the pool’s barrier.`,
  ].join('\n\n');
}
