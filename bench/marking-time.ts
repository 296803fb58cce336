import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { indices } from '../src/solver/grid';
import { SHOCKSCOPE, summariesOf } from './runners';

const STUDENTS = 100;
const AIM_SECONDS = 120;

/** The formulas differ in more than a threshold, so that each needs a kernel of its own. */
const linkOf = (student: number): string =>
  `case=contact&entropyLimiter=van-leer&entropySensor=abs(rho[1]-rho[0])/(rho[0]*${1 + student / 10})>0.01`;

/** The whole command, on the first challenge. */
export async function reportMarkingTime(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'shockscope-'));
  const list = join(folder, 'class.txt');
  await writeFile(list, indices(STUDENTS).map(linkOf).join('\n'));
  const start = performance.now();
  const marks = summariesOf(
    SHOCKSCOPE.with(-1, 'score'),
    `--links=${list}`,
    '--homework',
    'challenge-contact',
    '--workers',
    '2',
  );
  const seconds = (performance.now() - start) / 1000;
  await rm(folder, { recursive: true });
  return `Marking ${marks.length} students takes ${seconds.toFixed(1)} s on two workers. The aim is ${AIM_SECONDS} s.`;
}
