import { median } from 'd3-array';
import { indices } from '../src/solver/grid';
import { SHOCKSCOPE, summariesOf } from './runners';

const AIM_SECONDS = 25;

/** The whole command, with every trial that the page runs. */
export async function reportScorecardTime(rounds: number): Promise<string> {
  const seconds = indices(rounds).map(() => {
    const start = performance.now();
    summariesOf(SHOCKSCOPE.with(-1, 'score'), 'scheme=mig-s', '--workers', '2', '--timing', 'on');
    return (performance.now() - start) / 1000;
  });
  return `MIG-S's scorecard takes ${median(seconds)?.toFixed(1)} s on two workers. The aim is ${AIM_SECONDS} s.`;
}
