/** The solver's speed. A round runs every trial once on every runner, so that ratios come from neighbours in time. */
import { median } from 'd3-array';
import { solvedGrid } from '../src/cases/problem';
import { CELLS_PER_THREAD } from '../src/pool/pool';
import { SENSOR_LIBRARY } from '../src/setup/examples/sensor-library';
import { readLink } from '../src/setup/link/read-link';
import { SCHEME_IDS } from '../src/setup/model/presets';
import { cellCount } from '../src/solver/grid';
import { table } from './markdown';
import type { Runner, Trial } from './runners';

/** About a second of work. */
const CELL_STEPS = 6e6;
/** For its first second, a pool shares its cores with the JavaScript compiler. One worker leaves it a core of its own. */
const POOL_STEPS = 1500;

interface Row extends Trial {
  readonly cells: readonly (string | number)[];
}

function row(flow: string, nx: number, scheme = 'mig-s', precision = 'f32'): Row {
  const query = `case=${flow}&nx=${nx}&scheme=${scheme}&precision=${precision}`;
  const steps = Math.round(CELL_STEPS / cellCount(solvedGrid(readLink(query).experiment.problem)));
  return { query, steps, workers: 1, cells: [flow, nx, scheme, precision, 1] };
}

const HELMHOLTZ = 'kelvin-helmholtz';
const [migS, mig, migC] = ['mig-s', 'mig', 'mig-c'].map((scheme) => row(HELMHOLTZ, 240, scheme));
const varied = (label: string, pairs: string): Row => ({
  ...migS,
  query: `${migS.query}&${pairs}`,
  cells: migS.cells.with(2, label),
});
const withBodies = varied(
  'mig-s with bodies',
  'bodies=circle(0.3,0.3,0.12),box(0.6,0.6,0.9,0.7),stroke(0.03,0.1,0.9,0.5,0.55)',
);
const withFormula = varied(
  'mig-s with a formula',
  ['acoustic', 'shear'].map((wave) => `${wave}Sensor=${SENSOR_LIBRARY[0].formula}`).join('&'),
);
const lengthened = (one: Row, steps: number): Row => ({ ...one, query: `${one.query}&tEnd=10`, steps });
const middling = lengthened(row(HELMHOLTZ, 256), POOL_STEPS);
const large = lengthened(row(HELMHOLTZ, 1024), 30);
const paired = (one: Row): Row => ({ ...one, workers: 2, cells: one.cells.with(4, 2) });
const smallestShared = lengthened(row(HELMHOLTZ, Math.ceil(Math.sqrt(2 * CELLS_PER_THREAD))), POOL_STEPS);
const firstSecond = lengthened(row(HELMHOLTZ, 256), 150);
const [middlingPair, smallestPair, firstSecondPair] = [middling, smallestShared, firstSecond].map(paired);

const AGAINST_BASELINE = [
  migS,
  mig,
  row(HELMHOLTZ, 240, 'teno'),
  row(HELMHOLTZ, 240, 'muscl'),
  row(HELMHOLTZ, 240, 'first-order'),
  row(HELMHOLTZ, 512),
  row('riemann', 256),
  row('taylor-green', 64),
  row('viscous-tube', 256),
  row('double-mach', 384),
  ...[
    [HELMHOLTZ, 240],
    [HELMHOLTZ, 512],
    ['riemann', 256],
    ['taylor-green', 64],
  ].map(([flow, nx]) => row(flow as string, nx as number, 'mig-s', 'f64')),
];
const OTHERS = [
  ...SCHEME_IDS.filter((scheme) => !['mig', 'mig-s', 'mig-c', 'teno', 'muscl', 'first-order'].includes(scheme)).map(
    (scheme) => row(HELMHOLTZ, 240, scheme),
  ),
  migC,
  large,
  middling,
  middlingPair,
  smallestShared,
  smallestPair,
  firstSecond,
  firstSecondPair,
  withBodies,
  withFormula,
];
const RATIOS: [string, Row, Row][] = [
  ['MIG-S over MIG, at 240²', migS, mig],
  ['MIG-C over MIG-S, at 240²', migC, migS],
  ['Two workers over one, at 256²', middlingPair, middling],
  [
    `Two workers over one, at ${smallestShared.cells[1]}², the smallest grid that gets two`,
    smallestPair,
    smallestShared,
  ],
  ['Two workers over one, at 256², in the first 150 steps', firstSecondPair, firstSecond],
  ['With three bodies over without, at 240²', withBodies, migS],
  ['With Jameson’s sensor as a formula over MIG-S, at 240²', withFormula, migS],
  ['Cost per cell at 1024², over that at 256²', middling, large],
];

export async function reportThroughput(
  runners: Record<string, Runner>,
  baseline: Runner | undefined,
  rounds: number,
): Promise<string> {
  const rows = [...AGAINST_BASELINE, ...OTHERS];
  const names = Object.keys(runners);
  const rates = new Map(
    rows.map((trial) => [
      trial,
      { baseline: [], ...Object.fromEntries(names.map((name) => [name, []])) } as Record<string, number[]>,
    ]),
  );
  const of = (trial: Row, name: string): number[] => rates.get(trial)?.[name] ?? [];
  for (let round = 1; round <= rounds; round++) {
    console.error(`Round ${round} of ${rounds}`);
    for (const trial of rows) {
      if (baseline && AGAINST_BASELINE.includes(trial)) of(trial, 'baseline').push(await baseline(trial));
      for (const name of names) of(trial, name).push(await runners[name](trial));
    }
  }

  const millions = (values: readonly number[]): string =>
    values.length > 0 ? ((median(values) ?? 0) / 1e6).toFixed(1) : '';
  const ratio = (over: readonly number[], under: readonly number[]): string =>
    under.length > 0 ? `${median(over.map((value, round) => value / under[round]))?.toFixed(2)}×` : '';
  const compared = (trial: Row): string[] =>
    baseline
      ? [millions(of(trial, 'baseline')), ...names.map((name) => ratio(of(trial, name), of(trial, 'baseline')))]
      : [];
  return [
    `Million cell-steps per second; medians of ${rounds} rounds.`,
    table(
      [
        'Case',
        'nx',
        'Scheme',
        'Precision',
        'Workers',
        ...names,
        ...(baseline ? ['Baseline', ...names.map((name) => `${name} over it`)] : []),
      ],
      rows.map((trial) => [...trial.cells, ...names.map((name) => millions(of(trial, name))), ...compared(trial)]),
    ),
    table(
      ['Ratio', ...names],
      RATIOS.map(([label, over, under]) => [label, ...names.map((name) => ratio(of(over, name), of(under, name)))]),
    ),
  ].join('\n\n');
}
