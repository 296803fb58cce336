/** Solves a job on this thread, and takes its measures. The page's workers and the command's both run this. */
import { extent } from 'd3-array';
import { profileError } from '../cases/errors';
import { dimensionOf, type Problem } from '../cases/problem';
import { SOLID } from '../numerics/flags';
import { type Scheme, sensorsOf } from '../numerics/scheme';
import { type Sample, type Solution, solve } from '../playback/solve';
import { Pool } from '../pool/pool';
import { describeFailure, formatNumber } from '../setup/advice/describe';
import { readLink } from '../setup/link/read-link';
import { type Method, numericsAt } from '../setup/model/method';
import { schemeOf } from '../setup/model/resolve';
import type { Job, Measurement } from './measures';
import { truthOf } from './truth';

/** The number of evenly spaced times, after the start, over which a run is averaged. */
const SAMPLES = 20;

type Values = Measurement['values'];

/** These set no flags. A constant linear state is the most that any limiter could do, so it is no saving. */
const limitsEverywhere = (scheme: Scheme): boolean =>
  scheme.linear.polynomialCells === 1 || sensorsOf(scheme).some(({ sees }) => sees === 'nothing');

function limitedShare(method: Method, history: readonly Sample[]): number {
  const shares = history.map(({ time, sensed }) => (limitsEverywhere(schemeOf(numericsAt(method, time))) ? 1 : sensed));
  return shares.reduce((total, share) => total + share) / shares.length;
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

async function distanceFromTruth(problem: Problem, { observer, capture }: Solution): Promise<Measurement> {
  const truth = await truthOf(problem);
  if (!truth) return { values: {} };
  const { l1, overshoot } = profileError(observer.cellQuantity(capture.snapshot, 'density'), truth.density);
  const [low, high] = extent(truth.density) as [number, number];
  const values = { error: Math.max(l1, truth.ownError), overshoot: overshoot / (high - low || high) };
  if (l1 >= truth.ownError) return { values };
  const own = formatNumber(truth.ownError, 2);
  return {
    values,
    errorNotice: `The error is too small to measure: the fine grid that judges it is itself only good to ${own}, which is given in its place.`,
  };
}

export async function measureRun({ link, needsTruth }: Job): Promise<Measurement> {
  const { experiment, complaints } = readLink(link);
  if (complaints.length > 0) return { values: {}, failure: complaints.join(' ') };
  const { problem, panels } = experiment;
  const solution = await solve(problem, panels[0], new Pool(problem, []), { samples: SAMPLES });
  const { snapshot, diagnostics } = solution.capture;
  if (snapshot.failure) return { values: {}, failure: describeFailure(snapshot.failure, solution.numerics) };

  const { densityMin, densityMax, enstrophy } = diagnostics;
  const values = {
    densityMin,
    densityMax,
    enstrophy,
    limited: limitedShare(panels[0], solution.history),
    safeguard: snapshot.safeguardSteps / snapshot.steps,
    ...(solution.history[0].kineticEnergy > 0 && { energyKept: energyKept(solution.history) }),
    ...(dimensionOf(problem) > 1 && motionAlongY(solution)),
  };
  const judged = needsTruth ? await distanceFromTruth(problem, solution) : undefined;
  return { ...judged, values: { ...values, ...judged?.values } };
}
