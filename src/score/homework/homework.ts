/** What a homework asks for: goals on the scorecard's trials, to be met by changing only some parts of a scheme. */
import { formatNumber } from '../../setup/advice/describe';
import { BadValue, type Codec, choice, list, number, readValue } from '../../setup/link/codecs';
import { quote } from '../../setup/link/link-reader';
import { NUMERICS_NAMES, type NumericsKey } from '../../setup/link/numerics-keys';
import type { Numerics } from '../../setup/model/numerics';
import { SCHEME_IDS, type SchemeId, schemeLabel } from '../../setup/model/presets';
import BUILT_IN from '../built-in-scores.json';
import { MEASURES } from '../measures';
import type { Scores } from '../scorecard';
import { SAME_IN_TRIALS, TRIAL_IDS, TRIALS, type TrialId } from '../trials';

export const MAX_GOALS = 6;

export interface Goal {
  readonly trial: TrialId;
  readonly relation: '<' | '>';
  readonly bound: number;
  /** The built-in scheme whose score the bound is. */
  readonly rival?: SchemeId;
}

export interface Homework {
  readonly goals: readonly Goal[];
  readonly free: readonly NumericsKey[];
  /** The scheme that the student starts from. */
  readonly start: Numerics;
}

/** The keys that can make a difference in a trial. `scheme` only chooses the others' values. */
export const FREEABLE_KEYS = NUMERICS_NAMES.filter(
  (name) => name !== 'scheme' && !SAME_IN_TRIALS.some((same) => same === name),
);

export const isShare = (trial: TrialId): boolean => MEASURES[TRIALS[trial].measure].isShare === true;

const readWith = <T>(codec: Codec<T>, text: string): T => readValue(codec, text, `“${quote(text)}”`);

/** Markdown editors put keys in code, escape the signs, and end a line with a full stop. */
const undressed = (text: string): string =>
  text
    .replace(/[`*\\]/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .trim()
    .replace(/\.$/, '');

/** As in `contactOvershoot < 0.5 %` or `laxError < mig-c`. Throws `BadValue`. */
export function readGoal(text: string): Goal {
  const [name, relation, limit, ...more] = undressed(text)
    .split(/([<>])/)
    .map((part) => part.trim());
  if (!name || !limit || limit.startsWith('=') || more.length > 0)
    throw new BadValue('A goal is a trial, then < or >, and then a bound, as in “Goal: contactOvershoot < 0.5 %”.');
  const goal = { trial: readWith(choice(TRIAL_IDS), name), relation: relation as Goal['relation'] };
  if (/^[a-z]/i.test(limit)) {
    const rival = readWith(choice(SCHEME_IDS), limit);
    const bound = (BUILT_IN[rival] as Scores)[goal.trial];
    if (typeof bound !== 'number') throw new BadValue(`${rival} does not finish ${goal.trial}. Give a number.`);
    return { ...goal, bound, rival };
  }
  const isPercent = limit.endsWith('%');
  if (isPercent && !isShare(goal.trial)) throw new BadValue(`${goal.trial} is not a share. Leave out the %.`);
  const value = readWith(number(0, 1e6), isPercent ? limit.slice(0, -1) : limit);
  return { ...goal, bound: isPercent ? Number((value / 100).toPrecision(15)) : value };
}

export const writeGoal = ({ trial, relation, bound, rival }: Goal): string => `${trial} ${relation} ${rival ?? bound}`;

/** Throws `BadValue`. */
export const readFree = (text: string): NumericsKey[] => [
  ...new Set(readWith(list(choice(FREEABLE_KEYS), 1, FREEABLE_KEYS.length), undressed(text).replace(/\band\b/g, ','))),
];

/** With more digits than the scorecard shows, so that a near miss does not read as the bound itself. */
export const formatResult = (trial: TrialId, value: number): string =>
  isShare(trial) ? `${formatNumber(Number((100 * value).toFixed(4)), 3)}\u00a0%` : formatNumber(value, 3);

export const describeBound = ({ trial, relation, bound, rival }: Goal): string =>
  `${relation === '<' ? 'under' : 'over'} ${rival ? `${schemeLabel(rival)}’s ` : ''}${formatResult(trial, bound)}`;

/** A run that failed meets nothing. */
export function isMet({ trial, relation, bound }: Goal, scores: Scores): boolean {
  const score = scores[trial];
  return typeof score === 'number' && (relation === '<' ? score < bound : score > bound);
}

export const trialsOf = ({ goals }: Homework): TrialId[] => [...new Set(goals.map(({ trial }) => trial))];

export const hasAllScores = ({ goals }: Homework, scores: Scores): boolean =>
  goals.every(({ trial }) => trial in scores);

export const countMet = ({ goals }: Homework, scores: Scores): number =>
  goals.filter((goal) => isMet(goal, scores)).length;
