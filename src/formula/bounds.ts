/** Bounds on a flow's formula over a stretch of time, by interval arithmetic. No pulse is too short for them, as one is for samples. */
import { COMPARISONS, evaluatorOf, OPERATIONS, type Place } from './flow-formula';
import { FUNCTIONS } from './functions';
import { type Comparator, type Formula, mentions } from './syntax';

export type Bounds = readonly [number, number];
/** From the place's time until a later one. The bounds may be too wide, and they close in as the stretch shortens. */
export type Bounder = (place: Place, until: number) => Bounds;

const ANYTHING: Bounds = [-Infinity, Infinity];
const EITHER: Bounds = [0, 1];
const QUARTER = Math.PI / 2;

const hull = (values: readonly number[]): Bounds => [Math.min(...values), Math.max(...values)];

/** The ends of an interval, and the places within it at which a function may turn. */
function extremes([low, high]: Bounds, isCircular = false): number[] {
  if (low === high) return [low];
  const first = Math.ceil(low / QUARTER);
  const turns = isCircular ? [0, 1, 2, 3].map((k) => (first + k) * QUARTER) : [0];
  return [low, high, ...turns.filter((turn) => low < turn && turn < high)];
}

/** Beyond this, a circular function is at a pole, which rounding has missed. */
const POLE = 1e9;

function applied(name: string, a: Bounds, b: Bounds): Bounds {
  const turns = FUNCTIONS[name]?.turns;
  const over = (operation: (a: number, b: number) => number): number[] =>
    extremes(a, turns === 'quarters').flatMap((one) => extremes(b).map((other) => operation(one, other)));
  if (turns === 'multiples' && new Set(over((one, other) => Math.floor(one / other))).size > 1) return hull([0, ...b]);
  const values = over(OPERATIONS[name]);
  return values.every((value) => Math.abs(value) < (turns === 'quarters' ? POLE : Infinity)) ? hull(values) : ANYTHING;
}

function compared(sign: Comparator, a: Bounds, b: Bounds): Bounds {
  const isOneNumber = a[0] === a[1] && b[0] === b[1];
  if ((sign === '==' || sign === '!=') && !isOneNumber && a[0] <= b[1] && b[0] <= a[1]) return EITHER;
  return hull([COMPARISONS[sign](a[0], b[1]), COMPARISONS[sign](a[1], b[0])].map(Number));
}

export function bounderOf(node: Formula): Bounder {
  if (!mentions(node, 't')) {
    const evaluate = evaluatorOf(node);
    return (place) => {
      const value = evaluate(place);
      return Number.isNaN(value) ? ANYTHING : [value, value];
    };
  }
  if (!('operands' in node)) return ({ t }, until) => [t, until];
  const operands = node.operands.map(bounderOf);
  const [first, second, third] = operands;
  if (node.kind === 'compare')
    return (place, until) => {
      const sides = operands.map((operand) => operand(place, until));
      return node.comparators
        .map((sign, k) => compared(sign, sides[k], sides[k + 1]))
        .reduce((all, link) => applied('and', all, link));
    };
  const name = node.kind === 'call' ? node.name : node.kind;
  if (name === 'if')
    return (place, until) => {
      const [must, may] = first(place, until);
      return hull([...(may > 0 ? second(place, until) : []), ...(must < 1 ? third(place, until) : [])]);
    };
  if (!second) return (place, until) => applied(name, first(place, until), [0, 0]);
  return operands.reduce((left, right) => (place, until) => applied(name, left(place, until), right(place, until)));
}
