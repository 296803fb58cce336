import { BadFormula, MAX_FORMULA_LENGTH, type Span } from './syntax';

export interface Token extends Span {
  readonly kind: 'number' | 'word' | 'symbol' | 'end';
  readonly text: string;
}

const TOKEN = /((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|([a-zρπγ][a-z\d_]*)|(\*\*|<=|>=|==|!=|[-+*/^<>=(),[\]−×·≤≥≠])/iy;

/** What people paste from papers and other languages. */
const SPELLINGS = new Map(
  Object.entries({
    '**': '^',
    '=': '==',
    '−': '-',
    '×': '*',
    '·': '*',
    '≤': '<=',
    '≥': '>=',
    '≠': '!=',
    ρ: 'rho',
    π: 'pi',
    γ: 'gamma',
  }),
);
const ADVICE: Record<string, string> = {
  '&': 'Write “and”.',
  '|': 'Write abs(…) for a size, or “or”.',
  '!': 'Write “not”.',
  '?': 'Write if(test, a, b).',
  ';': 'Use a comma.',
};

export function tokensOf(text: string): Token[] {
  if (text.length > MAX_FORMULA_LENGTH)
    throw new BadFormula(`The formula has ${text.length} characters. Use at most ${MAX_FORMULA_LENGTH}.`, {
      from: MAX_FORMULA_LENGTH,
      to: text.length,
    });
  const tokens: Token[] = [];
  for (let from = 0; from < text.length; ) {
    if (/\s/.test(text[from])) {
      from++;
      continue;
    }
    TOKEN.lastIndex = from;
    const [written, number, word] = TOKEN.exec(text) ?? [];
    if (!written) {
      const shown = /[!-~]|\p{L}/u.test(text[from]) ? `“${text[from]}”` : 'This character';
      throw new BadFormula(
        `${shown} has no meaning in a formula. ${ADVICE[text[from]] ?? 'Use numbers, names, + - * / ^, comparisons and round brackets.'}`,
        { from, to: from + 1 },
      );
    }
    const lower = written.toLowerCase();
    tokens.push({
      kind: number ? 'number' : word ? 'word' : 'symbol',
      text: SPELLINGS.get(lower) ?? lower,
      from,
      to: from + written.length,
    });
    from += written.length;
  }
  return [...tokens, { kind: 'end', text: '', from: text.length, to: text.length }];
}
