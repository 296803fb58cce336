/** Text to tree, by recursive descent. From loosest to tightest: or, and, not, comparisons, + −, * /, minus sign, ^. */
import { type Arithmetic, BadFormula, type Comparator, type Formula, MAX_NESTING, type Span } from './syntax';
import { type Token, tokensOf } from './tokens';

const COMPARATORS: readonly string[] = ['<', '<=', '>', '>=', '==', '!='];
const KEYWORDS = ['and', 'or', 'not'];

const spanning = (first: Span, last: Span): Span => ({ from: first.from, to: last.to });

class Parser {
  private position = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  /** Formulas separated by commas, up to the end of the text. */
  whole(): Formula[] {
    const formulas = this.list();
    const { next } = this;
    if (next.text === ')') throw new BadFormula('This bracket closes nothing. Remove it, or add its “(”.', next);
    if (next.kind !== 'end') throw this.missingOperator();
    return formulas;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private take(...texts: readonly string[]): Token | undefined {
    return texts.includes(this.next.text) ? this.tokens[this.position++] : undefined;
  }

  private missingOperator(): BadFormula {
    return new BadFormula(
      `An operator is missing before “${this.next.text}”. Write a product with *, as in 2*pi.`,
      this.next,
    );
  }

  private nested<T>(parse: () => T): T {
    if (++this.depth > MAX_NESTING)
      throw new BadFormula(`The formula nests too deeply here. Use at most ${MAX_NESTING} levels.`, this.next);
    const result = parse();
    this.depth--;
    return result;
  }

  private close(opening: Token): Token {
    const closing = this.take(')');
    if (closing) return closing;
    if (this.next.text === ',')
      throw new BadFormula('A comma cannot stand here. Write decimals with a point, as in 0.5.', this.next);
    throw this.next.kind === 'end'
      ? new BadFormula('This bracket is never closed. Add a “)”.', opening)
      : this.missingOperator();
  }

  private list(): Formula[] {
    const formulas = [this.either()];
    while (this.take(',')) formulas.push(this.either());
    return formulas;
  }

  private leftToRight(operators: readonly (Arithmetic | 'and' | 'or')[], operand: () => Formula): Formula {
    let left = operand();
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      const right = operand();
      left = { kind: operator.text as Arithmetic, operands: [left, right], ...spanning(left, right) };
    }
    return left;
  }

  private either(): Formula {
    return this.leftToRight(['or'], () =>
      this.leftToRight(['and'], () => this.prefixed('not', 'not', () => this.comparison())),
    );
  }

  private prefixed(text: string, kind: 'not' | 'negate', plain: () => Formula): Formula {
    const prefix = this.take(text);
    if (!prefix) return plain();
    const operand = this.nested(() => this.prefixed(text, kind, plain));
    return { kind, operands: [operand], ...spanning(prefix, operand) };
  }

  private comparison(): Formula {
    const sum = (): Formula => this.leftToRight(['+', '-'], () => this.leftToRight(['*', '/'], () => this.signed()));
    const [operands, comparators] = [[sum()], [] as Comparator[]];
    for (let sign = this.take(...COMPARATORS); sign; sign = this.take(...COMPARATORS)) {
      comparators.push(sign.text as Comparator);
      operands.push(sum());
    }
    return operands.length === 1
      ? operands[0]
      : { kind: 'compare', comparators, operands, ...spanning(operands[0], operands[operands.length - 1]) };
  }

  private signed(): Formula {
    return this.prefixed('-', 'negate', () => {
      const base = this.atom();
      if (!this.take('^')) return base;
      const exponent = this.nested(() => this.signed());
      return { kind: '^', operands: [base, exponent], ...spanning(base, exponent) };
    });
  }

  private atom(): Formula {
    const token = this.next;
    const { kind, text, from, to } = token;
    if (this.take('(')) {
      const inner = this.nested(() => this.either());
      return { ...inner, ...spanning(token, this.close(token)) };
    }
    if (kind !== 'number' && (kind !== 'word' || KEYWORDS.includes(text)))
      throw new BadFormula(
        `A number or a name is missing ${kind === 'end' ? 'at the end' : `before “${text}”`}.`,
        token,
      );
    this.position++;
    if (kind === 'number') {
      if (!Number.isFinite(Number(text))) throw new BadFormula('This number is too large. Keep it under 1e308.', token);
      return { kind: 'number', value: Number(text), from, to };
    }
    const opening = this.take('(', '[');
    if (!opening) return { kind: 'name', name: text, from, to };
    if (opening.text === '[') return this.cell(token);
    const operands = this.nested(() => this.list());
    return { kind: 'call', name: text, operands, ...spanning(token, this.close(opening)) };
  }

  private cell(name: Token): Formula {
    const sign = this.take('-', '+')?.text === '-' ? -1 : 1;
    const [digits, closing] = this.tokens.slice(this.position);
    if (!/^\d+$/.test(digits.text) || closing?.text !== ']')
      throw new BadFormula(
        `A cell is named by a whole number in square brackets, as in ${name.text}[0] or ${name.text}[-1].`,
        spanning(name, digits),
      );
    this.position += 2;
    return { kind: 'cell', name: name.text, offset: sign * Number(digits.text) + 0, ...spanning(name, closing) };
  }
}

/** The formulas in a text, separated by commas. Throws `BadFormula`. */
export const parseFormulas = (text: string): Formula[] => new Parser(tokensOf(text)).whole();
