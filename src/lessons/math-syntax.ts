/** Teaches the Markdown parser where TeX starts and ends, so that nothing inside it is taken for Markdown. */
import type MarkdownIt from 'markdown-it';
import type { StateBlock, StateInline } from 'markdown-it';
import { CODE_SPAN } from './blocks';

/** Each stops at its own next opening mark, so a text that is full of such marks is still read in one pass. */
const FORMS = [
  { isDisplayed: true, pattern: /\$\$(?<tex>[^$]+)\$\$/y },
  // With no space just inside, so that two prices are not taken for a formula.
  { isDisplayed: false, pattern: /\$(?!\s)(?<tex>[^$]+?)(?<!\s)\$(?!\d)/y },
  { isDisplayed: true, pattern: /\\\[(?<tex>(?:[^\\]|\\[^[\]])+)\\\]/y },
  { isDisplayed: false, pattern: /\\\((?<tex>(?:[^\\]|\\[^()])+)\\\)/y },
  {
    isDisplayed: true,
    pattern: /(?<tex>\\begin\{((?:equation|align|alignat|gather)\*?)\}(?:(?!\\begin\{\2\}).)*?\\end\{\2\})/sy,
  },
];

const SIGN_OF_TEX = /\\[a-z]|[=^]|(?<!\\)[_+<>]/i;
const WORD = /\p{Ll}{3}/u;
const STARTS_LINE = /(?<=^[ \t]*)/my;
const ENDS_LINE = /[ \t]*$/my;

function holdsAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** Markdown has its own use for `\[1\]` and `\(see below\)`, where the backslash keeps a bracket from making a link. */
function isEscapedBrackets(text: string, start: number, end: number, tex: string): boolean {
  if (text[start] !== '\\' || SIGN_OF_TEX.test(tex)) return false;
  const standsAlone = holdsAt(STARTS_LINE, text, start) && holdsAt(ENDS_LINE, text, end);
  return WORD.test(tex) || (text[start + 1] === '[' && !standsAlone);
}

function formulaAt(text: string, start: number): { tex: string; isDisplayed: boolean; end: number } | undefined {
  for (const { pattern, isDisplayed } of FORMS) {
    pattern.lastIndex = start;
    const tex = pattern.exec(text)?.groups?.tex;
    const end = pattern.lastIndex;
    if (tex) return isEscapedBrackets(text, start, end, tex) ? undefined : { tex, isDisplayed, end };
  }
  return undefined;
}

function readFormula(state: StateInline, isSilent: boolean): boolean {
  const formula = formulaAt(state.src, state.pos);
  if (!formula || formula.end > state.posMax) return false;
  state.pos = formula.end;
  if (!isSilent) Object.assign(state.push('math', '', 0), { content: formula.tex, block: formula.isDisplayed });
  return true;
}

/** What matters in a paragraph: a line's end, code, and what may start a formula or escape its mark. */
const MARK = new RegExp(String.raw`\n|$|${CODE_SPAN}|\$|\\.`, 'g');
const OPENS_ON_ITS_OWN_LINE = /(?<=^[ \t]*)(\$\$|\\\[|\\begin\{[\w*]+\})[ \t]*$/my;

/** The line on which a formula ends, unless it would leave its list item or quotation, or run over a paragraph's end. */
function lastLineOf(state: StateBlock, first: number, limit: number, start: number, end: number): number | undefined {
  // A lone dollar sign is too common to hold lines together.
  if (state.src[start] === '$' && state.src[start + 1] !== '$') return end <= state.eMarks[first] ? first : undefined;
  const mayHoldBlanks = holdsAt(OPENS_ON_ITS_OWN_LINE, state.src, start);
  let line = first;
  while (state.eMarks[line] < end) {
    line++;
    if (line >= limit || (state.isEmpty(line) ? !mayHoldBlanks : state.sCount[line] < state.blkIndent))
      return undefined;
  }
  return line;
}

/** Markdown's own paragraph, but for this: a line that starts inside a formula starts no list, heading or quotation. */
function readParagraph(state: StateBlock, first: number, limit: number): boolean {
  const { parentType, src } = state;
  state.parentType = 'paragraph';
  const interrupters = state.md.block.ruler.getRules('paragraph');
  const goesOn = (line: number): boolean =>
    line < limit &&
    !state.isEmpty(line) &&
    (state.sCount[line] < 0 ||
      state.sCount[line] - state.blkIndent > 3 ||
      !interrupters.some((rule) => rule(state, line, limit, true)));

  let [line, at] = [first, state.bMarks[first]];
  for (;;) {
    MARK.lastIndex = at;
    const { index, 0: mark } = MARK.exec(src) as RegExpExecArray;
    at = index + mark.length;
    if (index >= state.eMarks[line]) {
      if (!goesOn(++line)) break;
      continue;
    }
    const end = formulaAt(src, index)?.end;
    const last = end && lastLineOf(state, line, limit, index, end);
    if (end && last !== undefined) [line, at] = [last, end];
  }

  state.push('paragraph_open', 'p', 1);
  const content = state.md.utils.asciiTrim(state.getLines(first, line, state.blkIndent, false));
  Object.assign(state.push('inline', '', 0), { content, children: [] });
  state.push('paragraph_close', 'p', -1);
  Object.assign(state, { line, parentType });
  return true;
}

/** A plug-in that makes `math` tokens, whose `block` says that they are displayed. */
export function mathSyntax(markdown: InstanceType<typeof MarkdownIt>): void {
  markdown.block.ruler.at('paragraph', readParagraph);
  markdown.inline.ruler.before('escape', 'math', readFormula);
}
