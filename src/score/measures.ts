/** The numbers that can be taken from one run: what each is called, where it has a meaning, and which way is better. */

import { dimensionOf, exactSolutionOf, flowOf, type Problem, solvedGrid } from '../cases/problem';
import { formatNumber } from '../setup/advice/describe';
import { MEASURE_IDS, type MeasureId } from '../setup/link/sweep-keys';
import { fineGridExperiment } from '../setup/model/fine-grid';
import { cellAtIndex, cellCentre, cellCount, indices } from '../solver/grid';
import { hasConvergedAnswer } from './converged/problem';

export interface Measure {
  readonly label: string;
  /** `whole` is best at 100 %. Without it, the measure only describes the flow. */
  readonly better?: 'lower' | 'higher' | 'whole';
  /** It is a share, and is shown as a percentage. */
  readonly isShare?: boolean;
  appliesTo?(problem: Problem): boolean;
}

/** x and y on a map, or x and the density on a curve. */
export interface Place {
  readonly x: number;
  readonly y: number;
}

/** Each measure's value, or else why the run did not finish. A failed run has no values, so it can win nothing. */
export interface Measurement {
  readonly values: Partial<Record<MeasureId, number>>;
  /** The worst cell of those measures that have one. */
  readonly places?: Partial<Record<MeasureId, Place>>;
  readonly failure?: string;
  /** Says so if the error is the reference's own, because the run's lies below that. */
  readonly errorNotice?: string;
  /** Of time stepping, on one thread. */
  readonly seconds?: number;
}

/** One panel's run, and whether it is wanted for a measure that compares it with the true density. */
export interface Job {
  readonly link: string;
  readonly needsTruth: boolean;
  /** It is run only to time its steps against MIG-S's. */
  readonly isTiming?: boolean;
}

const hasTruth = (problem: Problem): boolean =>
  hasConvergedAnswer(problem) || Boolean(exactSolutionOf(problem) ?? fineGridExperiment(problem, problem.tEnd));

/** The cells in which a flow is looked at to see whether it moves at the start. */
const PROBED_CELLS = 997;

function startsInMotion(problem: Problem): boolean {
  const [{ initial }, grid] = [flowOf(problem), solvedGrid(problem)];
  return indices(PROBED_CELLS).some((k) => {
    const cell = cellAtIndex(grid, Math.floor((k * cellCount(grid)) / PROBED_CELLS));
    return initial(cellCentre(grid, cell)).slice(1, -1).some(Boolean);
  });
}

/** Only in a closed flow with no gravity or viscosity is a change of kinetic energy likely to be the scheme's doing. */
function keepsEnergy(problem: Problem): boolean {
  const { boundaries, gravity, viscosity } = flowOf(problem);
  const isClosed = boundaries.flat().every((kind) => kind === 'periodic' || kind === 'slip-wall');
  return isClosed && !gravity && !viscosity && startsInMotion(problem);
}

const isWide = (problem: Problem): boolean => dimensionOf(problem) > 1;

export const MEASURES: Record<MeasureId, Measure> = {
  error: { label: 'L1 error in density', better: 'lower', appliesTo: hasTruth },
  overshoot: { label: 'Overshoot in density', better: 'lower', isShare: true, appliesTo: hasTruth },
  energyKept: { label: 'Kinetic energy kept', better: 'whole', isShare: true, appliesTo: keepsEnergy },
  densityMin: { label: 'Least density' },
  densityMax: { label: 'Greatest density' },
  enstrophy: { label: 'Enstrophy', appliesTo: isWide },
  rollUp: { label: 'Kinetic energy along y', isShare: true, appliesTo: isWide },
  crossFlow: { label: 'Greatest speed along y', appliesTo: isWide },
  limited: { label: 'Faces limited', isShare: true },
  safeguard: { label: 'Steps with the safeguard', better: 'lower', isShare: true },
  moved: { label: 'Faces moved by the limiter', better: 'lower', isShare: true },
  stepCost: { label: 'Time of a step, MIG-S = 1', better: 'lower' },
};

export const measuresFor = (problem: Problem): MeasureId[] =>
  MEASURE_IDS.filter((id) => MEASURES[id].appliesTo?.(problem) ?? true);

export const isTiming = (measure: MeasureId): boolean => measure === 'stepCost';

export const jobFor = (link: string, measure: MeasureId): Job => ({
  link,
  needsTruth: MEASURES[measure].appliesTo === hasTruth,
  isTiming: isTiming(measure),
});

export const BETTER_WORDS = { lower: 'Lower is better', higher: 'Higher is better', whole: 'Nearer 100 % is better' };

/** A value turned so that lower is better. Energy that is gained counts as much as energy that is lost. */
export const badness = (value: number, better: NonNullable<Measure['better']>): number =>
  ({ lower: value, higher: -value, whole: Math.abs(value - 1) })[better];

export function formatMeasure(measure: MeasureId, value: number): string {
  if (isTiming(measure)) return `≈\u00a0${value.toFixed(1)}`;
  return MEASURES[measure].isShare ? `${(100 * value).toFixed(1)}\u00a0%` : formatNumber(value, 3);
}
