/** A sweep: one experiment at each of a range of values of a setting. */

import { pow } from '../formula/exponentials';
import { listOfWords, readValue } from '../setup/link/codecs';
import { orFault } from '../setup/link/or-fault';
import { readLink } from '../setup/link/read-link';
import type { MeasureId, Variation } from '../setup/link/sweep-keys';
import { writeLink } from '../setup/link/write-link';
import type { Experiment } from '../setup/model/experiment';
import { panelProblems, withTidyGrids } from '../setup/model/panel-grids';
import { indices } from '../solver/grid';
import { type Job, jobFor, MEASURES, measuresFor } from './measures';
import { type Setting, settingNamed, settingsOf } from './settings';

export interface SweepPoint {
  readonly value: number;
  readonly experiment: Experiment;
  /** Of each panel alone. */
  readonly links: readonly string[];
}

export interface Sweep {
  readonly setting: Setting;
  /** In rising order. */
  readonly points: readonly SweepPoint[];
}

/** A sweep that does not suit its experiment. The message is for the user. */
export class BadSweep extends Error {}

export function orRefusal<T>(plan: () => T): { value?: T; refusal?: string } {
  const value = orFault(BadSweep, plan);
  return value instanceof BadSweep ? { refusal: value.message } : { value };
}

/** Values between the ends are rounded, which keeps links short and the same on every machine. */
function valuesOf({ from, to, points, spacing }: Variation, step?: number): number[] {
  const values = indices(points).map((k) => {
    const at = (index: number): number =>
      spacing === 'log' ? from * pow(to / from, index / (points - 1)) : from + ((to - from) * index) / (points - 1);
    const value = k === points - 1 ? to : at(k);
    if (step) return step * Math.round(value / step);
    if (k === 0 || k === points - 1) return value;
    const decimals = 2 - Math.floor(Math.log10(value - at(k - 1)));
    return Number(`${Math.round(value * 10 ** decimals)}e${-decimals}`) + 0;
  });
  return [...new Set(values)];
}

export function planSweep(experiment: Experiment, variation: Variation): Sweep {
  const settings = settingsOf(experiment);
  const setting = settingNamed(settings, variation.setting);
  if (!setting)
    throw new BadSweep(
      `${variation.setting} is not a number that this experiment depends on. Use ${listOfWords(settings.map(({ key }) => key))}.`,
    );
  const points = valuesOf(variation, setting.step).map((value) => {
    readValue(setting.codec, `${value}`, `${setting.key}=${value}`, BadSweep);
    // Each point is checked as its link would be.
    const { experiment: varied, complaints } = readLink(writeLink(setting.apply(experiment, value)));
    if (complaints.length > 0) throw new BadSweep(complaints.join(' '));
    const links = varied.panels.map((method) =>
      writeLink(withTidyGrids({ problem: varied.problem, panels: [method] })),
    );
    return { value, experiment: varied, links };
  });
  return { setting, points };
}

/** The measures that have a meaning at every point. */
export function measuresOf({ points }: Sweep): MeasureId[] {
  const [first, ...others] = points.flatMap(({ experiment }) => panelProblems(experiment).map(measuresFor));
  return first.filter((id) => others.every((ids) => ids.includes(id)));
}

/** The measure that was asked for, or else the first that has a meaning. */
export function chooseMeasure(sweep: Sweep, wanted?: MeasureId): MeasureId {
  const possible = measuresOf(sweep);
  if (wanted && !possible.includes(wanted))
    throw new BadSweep(
      `“${MEASURES[wanted].label}” cannot be measured at every point of this sweep. Use ${listOfWords(possible)}.`,
    );
  return wanted ?? possible[0];
}

export const sweepJobs = ({ points }: Sweep, measure: MeasureId): Job[] =>
  points.flatMap(({ links }) => links.map((link) => jobFor(link, measure)));

/** A sweep for the scorecard, whose trials feel only the settings of a scheme. */
export function planTrace(experiment: Experiment, variation: Variation): Sweep {
  const sweep = planSweep(experiment, variation);
  if (sweep.setting.isOfScheme) return sweep;
  throw new BadSweep(
    `The trials fix ${sweep.setting.key} themselves. Vary a scheme’s threshold, or sweep ${sweep.setting.key} on one flow.`,
  );
}
