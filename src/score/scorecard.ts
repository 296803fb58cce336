/** A scheme's runs for the trials, and its scores from their measurements. */

import { sort } from 'd3-array';
import { dimensionOf } from '../cases/problem';
import { readLink } from '../setup/link/read-link';
import { writeLink } from '../setup/link/write-link';
import { type Experiment, estimatedWork } from '../setup/model/experiment';
import type { Numerics } from '../setup/model/numerics';
import { badness, formatMeasure, type Job, jobFor } from './measures';
import type { Results } from './results';
import { SAME_IN_TRIALS, TRIAL_IDS, TRIALS, type TrialId } from './trials';

/** A trial whose run failed is `null`. One that has not been run yet is absent. */
export type Scores = Partial<Record<TrialId, number | null>>;

/** A trial's flow with these schemes. They keep their parts, thresholds and flux, and the rest is the same for all. */
export function trialExperiment(id: TrialId, schemes: readonly Numerics[]): Experiment {
  const { problem, panels } = readLink(TRIALS[id].flow).experiment;
  const same = Object.fromEntries(SAME_IN_TRIALS.map((key) => [key, panels[0].numerics[key]]));
  return {
    problem,
    panels: schemes.map((scheme) => ({ numerics: { ...scheme, ...same }, switches: [] })),
  };
}

export const schemesOf = ({ panels }: Experiment): Numerics[] => panels.map(({ numerics }) => numerics);

export const trialJob = (id: TrialId, scheme: Numerics): Job =>
  jobFor(writeLink(trialExperiment(id, [scheme])), TRIALS[id].measure);

/** The 1D trials come at once. Then the longest go first, so that no worker is left with one at the end. */
function urgency(id: TrialId): number {
  const { experiment } = readLink(TRIALS[id].flow);
  return dimensionOf(experiment.problem) === 1 ? Number.MAX_VALUE : estimatedWork(experiment);
}

/** Trial by trial, so that a table fills in by rows. */
export const trialJobs = (schemes: readonly Numerics[], ids: readonly TrialId[] = TRIAL_IDS): Job[] =>
  sort(ids, (id) => -urgency(id)).flatMap((id) => schemes.map((scheme) => trialJob(id, scheme)));

/** The link that opens a scorecard of these schemes, beside its first trial. */
export const scorecardLink = (schemes: readonly Numerics[]): string =>
  `${writeLink(trialExperiment(TRIAL_IDS[0], schemes))}&dock=score`;

export function scoresFrom(jobs: readonly (readonly [TrialId, Job])[], results: Results): Scores {
  const entries = jobs.flatMap(([id, job]) => {
    const measurement = results.of(job);
    return measurement ? [[id, measurement.values[TRIALS[id].measure] ?? null]] : [];
  });
  return Object.fromEntries(entries);
}

export const scoresOf = (scheme: Numerics, results: Results, ids: readonly TrialId[] = TRIAL_IDS): Scores =>
  scoresFrom(
    ids.map((id) => [id, trialJob(id, scheme)]),
    results,
  );

/** The flow itself trades less than this share of its kinetic energy with the pressure. */
const ENERGY_NOISE = 0.01;

/** Why a trial has no number, or why its number is only a bound or no merit. */
export function noteOn(id: TrialId, scheme: Numerics, results: Results): string | undefined {
  const { failure, errorNotice } = results.of(trialJob(id, scheme)) ?? {};
  if (failure || TRIALS[id].measure === 'error') return failure ?? errorNotice;
  return id === 'rollUp' && (scoresOf(scheme, results, ['energyKept']).energyKept ?? 0) > 1 + ENERGY_NOISE
    ? 'This scheme creates kinetic energy, so its roll-up is no merit.'
    : undefined;
}

export const formatScore = (id: TrialId, score: number | null): string =>
  score === null ? 'failed' : formatMeasure(TRIALS[id].measure, score);

/** For each scheme, whether it is the best at a trial. Scores that read the same tie, and if all tie none is. */
export function winners(id: TrialId, all: readonly Scores[]): boolean[] {
  const [{ better }, merits] = [TRIALS[id], all.map((scores) => scores[id])];
  if (!better) return merits.map(() => false);
  const [best] = merits
    .filter((score) => typeof score === 'number')
    .sort((a, b) => badness(a, better) - badness(b, better));
  const wins = merits.map((score) => typeof score === 'number' && formatScore(id, score) === formatScore(id, best));
  return merits.includes(undefined) || wins.every(Boolean) ? wins.fill(false) : wins;
}
