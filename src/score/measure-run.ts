/** Solves a job on this thread, and takes its measures. The page's workers and the command's both run this. */

import { extent } from 'd3-array';
import { errorAgainst, profileError } from '../cases/errors';
import { dimensionOf } from '../cases/problem';
import { SOLID } from '../numerics/flags';
import { type Scheme, sensorsOf } from '../numerics/scheme';
import { type Sample, type Solution, solve } from '../playback/solve';
import { Pool } from '../pool/pool';
import { describeFailure, formatNumber } from '../setup/advice/describe';
import { readLink } from '../setup/link/read-link';
import { type Method, numericsAt } from '../setup/model/method';
import { schemeOf } from '../setup/model/resolve';
import type { Truth } from './converged/answer';
import type { Job, Measurement } from './measures';
import { stepCost } from './timing';
import { truthOf } from './truth';
import { worstPlaces } from './worst-places';

/** The number of evenly spaced times, after the start, over which a run is averaged. */
const SAMPLES = 20;

type Values = Measurement['values'];

/** A constant linear state is the most that any limiter could do, so it is no saving. */
const isConstant = (scheme: Scheme): boolean => scheme.linear.polynomialCells === 1;
/** These set no flags. */
const limitsEverywhere = (scheme: Scheme): boolean =>
  isConstant(scheme) || sensorsOf(scheme).some(({ sees }) => sees === 'nothing');

/** The mean of a share of the faces, which is all of them under some schemes. */
function meanShare(
  method: Method,
  history: readonly Sample[],
  share: 'sensed' | 'moved',
  isWhole: (scheme: Scheme) => boolean,
): number {
  const shares = history.map((sample) => (isWhole(schemeOf(numericsAt(method, sample.time))) ? 1 : sample[share]));
  return shares.reduce((total, one) => total + one) / shares.length;
}

/** Where it was furthest from 1, so that a gain cannot hide a later loss. */
const energyKept = (history: readonly Sample[]): number =>
  history
    .map(({ kineticEnergy }) => kineticEnergy / history[0].kineticEnergy)
    .reduce((worst, share) => (Math.abs(share - 1) > Math.abs(worst - 1) ? share : worst));

function motionAlongY({ observer, capture: { snapshot, diagnostics, flags } }: Solution): Values {
  const [density, v] = [observer.cellQuantity(snapshot, 'density'), observer.cellQuantity(snapshot, 'v')];
  let [energy, crossFlow, cells] = [0, 0, 0];
  for (let cell = 0; cell < v.length; cell++) {
    if (flags[cell] & SOLID) continue;
    energy += (density[cell] * v[cell] * v[cell]) / 2;
    crossFlow = Math.max(crossFlow, Math.abs(v[cell]));
    cells++;
  }
  return { rollUp: energy && energy / cells / diagnostics.kineticEnergy, crossFlow };
}

function distanceFromTruth(truth: Truth, { observer, capture }: Solution): Measurement {
  const density = observer.cellQuantity(capture.snapshot, 'density');
  const { error, isBound } = errorAgainst(density, truth.density, truth.ownError);
  const [low, high] = extent(Array.from(truth.density)) as [number, number];
  const values = { error, overshoot: profileError(density, truth.density).overshoot / (high - low || high) };
  if (!isBound) return { values };
  const own = formatNumber(truth.ownError, 2);
  return {
    values,
    errorNotice: `The error is too small to measure: the fine grid that judges it is itself only good to ${own}, which is given in its place.`,
  };
}

export async function measureRun({ link, needsTruth, isTiming }: Job): Promise<Measurement> {
  const { experiment, complaints } = readLink(link);
  if (complaints.length > 0) return { values: {}, failure: complaints.join(' ') };
  const { problem, panels } = experiment;
  const cost = isTiming ? stepCost(problem, panels[0]) : undefined;
  if (cost !== undefined) return { values: { stepCost: cost } };
  const solution = await solve(problem, panels[0], new Pool(problem, []), { samples: SAMPLES });
  const { snapshot, diagnostics } = solution.capture;
  if (snapshot.failure) return { values: {}, failure: describeFailure(snapshot.failure, solution.numerics) };

  const { densityMin, densityMax, enstrophy } = diagnostics;
  const values = {
    densityMin,
    densityMax,
    enstrophy,
    limited: meanShare(panels[0], solution.history, 'sensed', limitsEverywhere),
    moved: meanShare(panels[0], solution.history, 'moved', isConstant),
    safeguard: snapshot.safeguardSteps / snapshot.steps,
    ...(solution.history[0].kineticEnergy > 0 && { energyKept: energyKept(solution.history) }),
    ...(dimensionOf(problem) > 1 && motionAlongY(solution)),
  };
  const truth = needsTruth ? await truthOf(problem) : undefined;
  const judged = truth && distanceFromTruth(truth, solution);
  const places = worstPlaces(problem, solution, truth?.density);
  return { ...judged, values: { ...values, ...judged?.values }, places, seconds: solution.seconds };
}
