/** A user's formula as a tree. It is only ever walked: no text of it is run as code. */

/** Where something stands in a formula's text. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export type Arithmetic = '+' | '-' | '*' | '/' | '^';
export type Comparator = '<' | '<=' | '>' | '>=' | '==' | '!=';

export type Formula = Span &
  (
    | { readonly kind: 'number'; readonly value: number }
    | { readonly kind: 'name'; readonly name: string }
    /** `rho[1]` */
    | { readonly kind: 'cell'; readonly name: string; readonly offset: number }
    | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Formula[] }
    | { readonly kind: 'negate' | 'not' | 'and' | 'or' | Arithmetic; readonly operands: readonly Formula[] }
    /** `0 < x <= 1` has three operands and two comparators. */
    | { readonly kind: 'compare'; readonly comparators: readonly Comparator[]; readonly operands: readonly Formula[] }
  );

export const CONSTANTS: Readonly<Record<string, number>> = { pi: Math.PI, e: Math.E };

export const MAX_FORMULA_LENGTH = 1000;
export const MAX_NESTING = 32;

/** Its message says what is wrong at a place, and what would be right. */
export class BadFormula extends Error {
  readonly from: number;
  readonly to: number;

  constructor(message: string, { from, to }: Span) {
    super(message);
    [this.from, this.to] = [from, to];
  }
}

/** A formula and everything in it, from left to right. */
export const nodesOf = (formula: Formula): Formula[] => [
  formula,
  ...('operands' in formula ? formula.operands.flatMap(nodesOf) : []),
];

export const mentions = (formula: Formula, name: string): boolean =>
  nodesOf(formula).some((node) => 'name' in node && node.name === name);

/** The value of a number as it is written, with its minus sign if it has one. */
export function literalOf(formula: Formula): number | undefined {
  if (formula.kind === 'number') return formula.value;
  const [operand] = formula.kind === 'negate' ? formula.operands : [];
  return operand?.kind === 'number' ? -operand.value : undefined;
}
