/** A checked formula as TeX. Only numbers and known names reach the output. */
import type { Comparator, Formula } from './syntax';

const SYMBOLS: Record<string, string> = {
  rho: '\\rho',
  pi: '\\pi',
  gamma: '\\gamma',
  dx: '\\Delta x',
  wave: 'C',
  div: '(\\nabla\\!\\cdot\\mathbf u)',
  curl: '|\\nabla\\!\\times\\mathbf u|',
};
const COMPARATORS: Record<Comparator, string> = {
  '<': '<',
  '<=': '\\le',
  '>': '>',
  '>=': '\\ge',
  '==': '=',
  '!=': '\\ne',
};
/** How tightly each kind holds its operands. A fraction needs brackets only under a power. */
const BINDING: Partial<Record<Formula['kind'], number>> = {
  or: 1,
  and: 2,
  not: 3,
  compare: 4,
  '+': 5,
  '-': 5,
  negate: 5,
  '*': 6,
  '/': 7,
  '^': 7,
};

const symbolOf = (name: string): string => SYMBOLS[name] ?? (name.length > 1 ? `\\text{${name}}` : name);

/** A logarithm's base is a subscript. */
const functionTex = (name: string): string =>
  /^log\d/.test(name) ? `\\log_{${name.slice(3)}}` : `\\operatorname{${name}}`;

function numberTex(value: number): string {
  const [digits, exponent] = (value !== 0 && (value < 1e-4 || value >= 1e6) ? value.toExponential() : `${value}`).split(
    'e',
  );
  return exponent ? `${digits === '1' ? '' : `${digits}\\times`}10^{${Number(exponent)}}` : digits;
}

function operandTex(node: Formula, binding: number): string {
  const own = node.kind === 'number' && numberTex(node.value).includes('^') ? 6 : (BINDING[node.kind] ?? 9);
  return own < binding ? `\\left(${toTex(node)}\\right)` : toTex(node);
}

function casesOf(node: Formula): string {
  if (node.kind !== 'call' || node.name !== 'if') return `${toTex(node)} & \\text{otherwise}`;
  const [test, then, otherwise] = node.operands;
  return `${toTex(then)} & \\text{if } ${toTex(test)} \\\\ ${casesOf(otherwise)}`;
}

export function toTex(node: Formula): string {
  if (node.kind === 'number') return numberTex(node.value);
  if (node.kind === 'name') return symbolOf(node.name);
  if (node.kind === 'cell') return `{${symbolOf(node.name)}}_{${node.offset}}`;
  const [first, second] = node.operands;
  const binding = BINDING[node.kind] ?? 0;
  switch (node.kind) {
    case 'call':
      if (node.name === 'if') return `\\begin{cases} ${casesOf(node)} \\end{cases}`;
      if (node.name === 'abs') return `\\left|${toTex(first)}\\right|`;
      if (node.name === 'sqrt') return `\\sqrt{${toTex(first)}}`;
      if (node.name === 'cbrt') return `\\sqrt[3]{${toTex(first)}}`;
      if (node.name === 'floor' || node.name === 'ceil')
        return `\\left\\l${node.name} ${toTex(first)}\\right\\r${node.name} `;
      return `${functionTex(node.name)}\\!\\left(${node.operands.map(toTex).join(', ')}\\right)`;
    case 'compare':
      return node.operands
        .map((operand, k) => `${k > 0 ? COMPARATORS[node.comparators[k - 1]] : ''} ${toTex(operand)}`)
        .join(' ');
    case 'negate':
      return `-${operandTex(first, binding + 1)}`;
    case 'not':
      return `\\text{not } ${operandTex(first, binding)}`;
    case '/':
      return `\\frac{${toTex(first)}}{${toTex(second)}}`;
    case '^':
      return `{${operandTex(first, binding + 1)}}^{${toTex(second)}}`;
    case '*': {
      const right = operandTex(second, binding);
      return `${operandTex(first, binding - Number(first.kind === 'negate'))} ${/^(\{?\d|\\frac)/.test(right) ? '\\cdot' : '\\,'} ${right}`;
    }
    case 'and':
    case 'or':
      return `${operandTex(first, binding)} \\;\\text{ ${node.kind} }\\; ${operandTex(second, binding)}`;
    default:
      return `${toTex(first)} ${node.kind} ${operandTex(second, binding + Number(node.kind === '-' || second.kind === 'negate'))}`;
  }
}
