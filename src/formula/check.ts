/** Checks a parsed formula against what its dialect knows, and that numbers and tests stand where they belong. */
import { closest, distance } from 'fastest-levenshtein';
import { type FormulaFunction, FUNCTIONS } from './functions';
import { BadFormula, type Formula, literalOf } from './syntax';

export type ValueKind = 'number' | 'test';

/** Each entry's `help` is shown as it is completed. */
export interface Dialect {
  readonly names: Readonly<Record<string, { readonly help: string; readonly isTest?: boolean }>>;
  /** What is read per cell, with the least and the greatest offset. */
  readonly cells: Readonly<Record<string, { readonly help: string; readonly offsets: readonly [number, number] }>>;
  /** With the least and the most operands. */
  readonly functions: Readonly<Record<string, { readonly help: string; readonly operands: readonly [number, number] }>>;
  /** If set, an exponent must be a whole number up to this size. */
  readonly largestExponent?: number;
}

export const COMMON_NAMES: Dialect['names'] = {
  pi: { help: '3.14159…' },
  e: { help: '2.71828…' },
  gamma: { help: 'The ratio of specific heats' },
};

/** `if`, and the functions that a dialect can evaluate. */
export function functionsWhere(isOffered: (entry: FormulaFunction) => unknown): Dialect['functions'] {
  const offered = Object.entries(FUNCTIONS)
    .filter(([, entry]) => isOffered(entry))
    .map(([name, { meaning, operands = 'a' }]) => {
      const count = operands.split(',').length;
      return [
        name,
        {
          help: `${name}(${operands}) is ${meaning}`,
          operands: operands.endsWith('…') ? [count - 1, Infinity] : [count, count],
        },
      ];
    });
  return {
    if: { help: 'if(test, a, b) is a where the test holds, and b elsewhere', operands: [3, 3] },
    ...Object.fromEntries(offered),
  };
}

const own = <T>(entries: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(entries, name) ? entries[name] : undefined;

const lettersOf = (name: string): string => [...name].sort().join('');

/**
 * What an unknown name was surely meant to be. One letter more or less makes another function, as in sinc and sin.
 * So a call is matched only by its name in another language, or by its letters in another order.
 */
function likelyMeant(
  { kind, name }: Formula & { name: string },
  { names, cells, functions }: Dialect,
): string | undefined {
  const values = [names, cells].flatMap(Object.keys);
  const sure = [...values, ...Object.keys(functions)].find(
    (known) => lettersOf(known) === lettersOf(name) || own(FUNCTIONS, known)?.aliases?.includes(name),
  );
  if (sure || kind === 'call' || own(FUNCTIONS, name)) return sure;
  const nearest = closest(name, values);
  return distance(name, nearest) < Math.min(3, name.length) ? nearest : undefined;
}

/** For a name that is not there, or not in the form in which it was used. */
function misused(node: Formula & { name: string }, dialect: Dialect): BadFormula {
  const { name } = node;
  const { names, cells, functions } = dialect;
  const known = (node.kind === 'call' ? [functions] : [names, cells, functions]).flatMap(Object.keys);
  const meant = likelyMeant(node, dialect);
  const shown = name.length > 20 ? `${name.slice(0, 20)}…` : name;
  const message = own(cells, name)
    ? `${name} needs a cell in square brackets, as in ${name}[0].`
    : own(functions, name)
      ? `${name} is a function: ${functions[name].help}.`
      : own(names, name)
        ? `${name} stands alone, with no bracket after it. Write a product with *.`
        : `“${shown}” is not known here. ${meant ? `Did you mean ${meant}?` : `Use ${known.join(', ')}.`}`;
  return new BadFormula(message, { from: node.from, to: Math.min(node.to, node.from + name.length) });
}

function kindOf(node: Formula, dialect: Dialect): ValueKind {
  const all = (operands: readonly Formula[], kind: ValueKind): void => {
    for (const operand of operands) check(operand, kind, dialect);
  };
  switch (node.kind) {
    case 'number':
      return 'number';
    case 'name': {
      const entry = own(dialect.names, node.name);
      if (!entry) throw misused(node, dialect);
      return entry.isTest ? 'test' : 'number';
    }
    case 'cell': {
      const [least, most] = own(dialect.cells, node.name)?.offsets ?? [];
      if (least === undefined || most === undefined) throw misused(node, dialect);
      if (node.offset < least || node.offset > most)
        throw new BadFormula(`This cell is out of reach. Use ${node.name}[${least}] to ${node.name}[${most}].`, node);
      return 'number';
    }
    case 'call': {
      const entry = own(dialect.functions, node.name);
      if (!entry) throw misused(node, dialect);
      const count = node.operands.length;
      if (count < entry.operands[0] || count > entry.operands[1])
        throw new BadFormula(
          `${node.name} is given ${count} ${count === 1 ? 'value' : 'values'} here, but ${entry.help}.`,
          node,
        );
      for (const [index, operand] of node.operands.entries())
        check(operand, node.name === 'if' && index === 0 ? 'test' : 'number', dialect);
      return 'number';
    }
    case 'compare':
      all(node.operands, 'number');
      return 'test';
    case 'and':
    case 'or':
    case 'not':
      all(node.operands, 'test');
      return 'test';
    default: {
      all(node.operands, 'number');
      const most = dialect.largestExponent;
      const exponent = node.kind === '^' ? (literalOf(node.operands[1]) ?? Number.NaN) : 0;
      if (most && !(Number.isInteger(exponent) && Math.abs(exponent) <= most))
        throw new BadFormula(
          `A power here is a whole number from -${most} to ${most}. Use sqrt for a root.`,
          node.operands[1],
        );
      return 'number';
    }
  }
}

/** Throws `BadFormula`. */
export function check(formula: Formula, wanted: ValueKind, dialect: Dialect): void {
  if (kindOf(formula, dialect) === wanted) return;
  throw new BadFormula(
    wanted === 'test'
      ? 'This is a number, where a test is needed. Compare it with something, as in … > 0.01.'
      : 'This is a test, where a number is needed. Write if(test, a, b).',
    formula,
  );
}
