import { table } from '../markdown';
import type { Finding } from './claims';
import type { StudyId } from './plan';
import type { Results } from './results';

const SCHEMES = ['mig-d', 'mig', 'mig-s', 'teno'] as const;

/** The paper's table 2, in seconds, for MIG and MIG-S. */
const ROWS: [string, StudyId, number, number][] = [
  ['Riemann', 'riemann', 8882, 7207],
  ['Double Mach', 'doubleMach', 2939, 2382],
  ['Rayleigh–Taylor', 'rayleigh', 1448, 1389],
  ['Richtmyer–Meshkov', 'meshkov', 373, 351],
  ['Kelvin–Helmholtz', 'helmholtz', 1740, 1650],
  ['Shock–bubble', 'bubble', 2247, 1966],
];

const secondsOf = (results: Results, study: StudyId): number[] =>
  SCHEMES.map((scheme) => results.run(study, scheme).seconds);
const saving = (mig: number, migS: number): number => Math.round(100 * (1 - migS / mig));

export function timingTable(results: Results): string {
  const rows = ROWS.map(([name, study, paperMig, paperMigS]) => {
    const seconds = secondsOf(results, study);
    return [
      name,
      results.run(study).grid.cells.join(' × '),
      ...seconds.map(Math.round),
      `${saving(seconds[1], seconds[2])} %`,
      `${saving(paperMig, paperMigS)} %`,
    ];
  });
  return table(['Case', 'Grid', 'MIG-D', 'MIG', 'MIG-S', 'TENO', 'MIG-S saves on MIG', 'In the paper'], rows);
}

export function timingFinding(results: Results): Finding {
  const savings = ROWS.map(([, study]) => secondsOf(results, study)).map(([, mig, migS]) => saving(mig, migS));
  const [least, most] = [Math.min(...savings), Math.max(...savings)];
  return {
    claim: 'MIG-S is always cheaper than MIG',
    measure: 'Saving over six cases',
    number: `${least} to ${most} %`,
    holds: least > 0,
    study: 'helmholtz',
    schemes: ['mig', 'mig-s'],
  };
}
