/** How much TeX is typeset. A few characters can ask KaTeX for hours of work, so a formula is sized first. */
import katex, { type KatexOptions } from 'katex';

/** In one passage, with its macros expanded. */
export const MAX_TEX_SYMBOLS = 10_000;
/** Of the parsed formula, in which a fraction or a power takes two levels. */
const MAX_DEPTH = 100;

export const TEX_LIMIT_NOTICE = `This TeX is not typeset. A passage may have ${MAX_TEX_SYMBOLS.toLocaleString('en')} symbols once its macros are expanded, nested ${MAX_DEPTH / 2} deep.`;

/** Users' TeX may neither grow without bound nor reach outside its box. */
export const TEX_OPTIONS = { throwOnError: false, strict: false, trust: false, maxSize: 10, maxExpand: 300 } as const;

/** KaTeX makes each column that `alignat` asks for, used or not. */
const HUNDREDS_OF_COLUMNS = /align(ed)?at\*?\}\s*\{\s*\d{3}/;

interface Macro {
  readonly tokens: readonly { readonly text: string }[];
}

/** The two steps in which KaTeX's `MacroExpander` expands a macro. They are not its public API, so tests watch over them. */
interface Expander {
  _getExpansion(name: string): Macro | null | undefined;
  consumeArgs(...signature: unknown[]): unknown[][];
}

const { __parse: parse } = katex as unknown as { __parse(tex: string, options: KatexOptions): unknown };

/** KaTeX limits how often macros expand, but not how far: each expansion may double its argument. */
function meter(expander: Expander, charge: (symbols: number) => void): void {
  const { _getExpansion: expansionOf, consumeArgs } = expander;
  let macro: Macro | null | undefined;
  expander._getExpansion = (name) => {
    macro = undefined;
    macro = expansionOf.call(expander, name);
    return macro;
  };
  expander.consumeArgs = (...signature) => {
    const tokens = macro?.tokens ?? [];
    const values = consumeArgs.apply(expander, signature);
    // The tokens lie in reverse, so an argument's number comes before its #.
    for (const [at, { text }] of tokens.entries())
      charge(text === '#' ? (values[Number(tokens[at - 1]?.text) - 1]?.length ?? 0) : 1);
    return values;
  };
}

/** The nodes that are laid out for a part of a parsed formula. */
function nodesIn(part: unknown, depth: number): number {
  if (typeof part !== 'object' || part === null) return 0;
  if (depth > MAX_DEPTH) return Infinity;
  const { type, base, loc: _, ...rest } = part as { type?: string; base?: { type?: string }; loc?: unknown };
  const own = type ? 1 : 0;
  // An accent under a power is laid out twice, and so is all that it holds.
  const layouts = type === 'supsub' && base?.type === 'accent' ? 2 : 1;
  const below = (child: unknown): number => nodesIn(child, depth + own);
  return Object.values(rest).reduce<number>((count, child) => count + below(child), own + layouts * below(base));
}

/** A formula's symbols with its macros expanded, or any number above the limit. Faulty TeX has a size too. */
export function texSize(tex: string, displayMode: boolean): number {
  if (tex.length > 10 * MAX_TEX_SYMBOLS || HUNDREDS_OF_COLUMNS.test(tex)) return Infinity;
  let expanded = 0;
  const charge = (symbols: number): void => {
    expanded += symbols;
    if (expanded > MAX_TEX_SYMBOLS) throw new RangeError();
  };
  const startMeter = (expander: object): string => {
    meter(expander as Expander, charge);
    return '';
  };
  try {
    const tree = parse(`\\startMeter ${tex}`, { ...TEX_OPTIONS, displayMode, macros: { '\\startMeter': startMeter } });
    return Math.max(expanded, nodesIn(tree, 0));
  } catch (error) {
    // Deep nesting overflows the parser's stack, which browsers report in several ways.
    return error instanceof katex.ParseError ? expanded + 1 : Infinity;
  }
}
