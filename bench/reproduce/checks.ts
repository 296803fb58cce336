/** Checks that are not the paper's: against published curves, and of single against double precision. */
import { greatestIndex } from 'd3-array';
import { formatNumber } from '../../src/setup/advice/describe';
import { type Finding, percent } from './claims';
import type { StudyId } from './plan';
import type { Published } from './published';
import { interpolate, last, type Results, relativeL1, timesOf, wallDensity } from './results';

const SPECTRAL_UNTIL = 10;

function wallFinding(results: Results, study: StudyId, limit: number, { wall }: Published): Finding {
  const run = results.run(study);
  const { x, y } = wallDensity(run);
  const error = relativeL1(
    y,
    x.map((at) => interpolate(wall.x, wall.y, at)),
  );
  return {
    claim: `Viscous tube, Re = 200, ${run.grid.cells.join(' × ')}: within ${percent(limit)} of Zhou, Xu and Liu`,
    measure: 'Wall density, relative L1',
    number: percent(error),
    holds: error < limit,
    study,
  };
}

function spectralFinding(results: Results, study: StudyId, { spectral }: Published): Finding {
  const run = results.run(study);
  const history = run.history.filter(({ time }) => time <= SPECTRAL_UNTIL);
  const energyError = Math.max(
    ...history.map(({ time, kineticEnergy }) =>
      Math.abs(kineticEnergy / interpolate(spectral.time, spectral.kineticEnergy, time) - 1),
    ),
  );
  const peak = (times: readonly number[], enstrophy: readonly number[]): string => {
    const index = greatestIndex(enstrophy) ?? 0;
    return `${formatNumber(enstrophy[index], 3)} at t = ${times[index].toFixed(1)}`;
  };
  return {
    claim: `Taylor–Green, Re = 1600, ${2 * run.grid.cells[0]}³, against the spectral result`,
    measure: `Largest error in kinetic energy to t = ${SPECTRAL_UNTIL}; peak enstrophy (spectral: ${peak(spectral.time, spectral.enstrophy)})`,
    number: `${percent(energyError)}; ${peak(
      timesOf(run),
      run.history.map(({ enstrophy }) => enstrophy),
    )}`,
    study,
  };
}

const PRECISION_PAIRS: [string, StudyId, StudyId][] = [
  ['Sod', 'sodSingle', 'sodDouble'],
  ['Riemann', 'riemannSingle', 'riemannDouble'],
  ['Kelvin–Helmholtz', 'helmholtzSingle', 'helmholtzDouble'],
  ['Taylor–Green', 'taylorGreen', 'taylorGreenDouble'],
];

export function otherFindings(results: Results, published?: Published): Finding[] {
  const precision = PRECISION_PAIRS.map(([name, ...studies]): Finding => {
    const [single, double] = studies.map((study) => results.run(study, 'mig-s'));
    const gaps = [
      relativeL1(single.density, double.density),
      relativeL1([last(single).kineticEnergy], [last(double).kineticEnergy]),
    ];
    return {
      claim: `${name}: how far f32 is from f64`,
      measure: 'Final density, relative L1; final kinetic energy, relative',
      number: gaps.map((gap) => formatNumber(gap, 2)).join('; '),
      study: studies[1],
    };
  });
  if (!published) return precision;
  return [
    wallFinding(results, 'wallCoarse', 0.05, published),
    wallFinding(results, 'wallFine', 0.02, published),
    ...(['turbulenceCoarse', 'turbulenceFine'] as const).map((study) => spectralFinding(results, study, published)),
    ...precision,
  ];
}
