/** What each line of a lesson is in, as the Markdown parser finds it: code, a comment or a list item. */
import MarkdownIt, { type StateBlock, type Token } from 'markdown-it';

export interface Line {
  /** As it was typed. */
  readonly source: string;
  /** Without its comments. */
  readonly text: string;
  /** From 1. */
  readonly number: number;
  /** Inside fenced code, where nothing is a heading or a field. */
  readonly isCode: boolean;
  /** It holds a comment and nothing else. */
  readonly isHidden: boolean;
  /** For a line that starts a list item, the number of the item's last line. */
  readonly itemEnd?: number;
}

export interface Fence {
  /** That of its opening marks. */
  readonly line: number;
  readonly marks: string;
  readonly code: readonly string[];
  readonly isClosed: boolean;
}

export interface Blocks {
  readonly lines: readonly Line[];
  readonly fences: readonly Fence[];
  /** The first line that starts with a comment that never ends. */
  readonly unclosedComment?: number;
}

/** The pattern of code within a line. Longer runs of backticks would each need a search of their own. */
export const CODE_SPAN = '(?<!`)(`{1,3})(?!`).*?(?<!`)\\1(?!`)';
const [COMMENT_START, COMMENT_END] = ['<!--', '-->'];
const COMMENT_OR_ITS_ESCAPE = new RegExp(String.raw`${CODE_SPAN}|\\.|${COMMENT_START}`, 'g');

/** Keeps the parser from finding fences and lists in a comment. */
function skipComment(state: StateBlock, line: number, limit: number, isSilent: boolean): boolean {
  const start = state.bMarks[line] + state.tShift[line];
  if (!state.src.startsWith(COMMENT_START, start) || start >= (state.env.lastCommentEnd as number)) return false;
  if (isSilent) return true;
  const end = state.src.indexOf(COMMENT_END, start);
  state.line = line + 1;
  while (state.line < limit && state.eMarks[state.line - 1] < end) state.line++;
  return true;
}

const [readFence] = new MarkdownIt('zero').enable('fence').block.ruler.getRules('');

/** A fence near the margin runs to its closing marks, even if it starts in a list item and they are not indented. */
function readMarginFence(state: StateBlock, line: number, limit: number, isSilent: boolean): boolean {
  const { blkIndent } = state;
  if (state.sCount[line] < 4) state.blkIndent = 0;
  const isFence = readFence(state, line, limit, isSilent);
  state.blkIndent = blkIndent;
  return isFence;
}

const parser = new MarkdownIt().disable(['table', 'reference', 'lheading']);
const INTERRUPTS = { alt: ['paragraph', 'blockquote', 'list'] };
parser.block.ruler.at('fence', readMarginFence, INTERRUPTS);
parser.block.ruler.after('fence', 'comment', skipComment, INTERRUPTS);

/** Takes the comments out of lines, which it is given in order. */
function commentRemover(sources: readonly string[]): (index: number, isLiteral: boolean) => string | undefined {
  const lastEndLine = sources.findLastIndex((source) => source.includes(COMMENT_END));
  let isOpen = false;
  return (index, isLiteral) => {
    const source = sources[index];
    if (!isOpen && (isLiteral || index > lastEndLine || !source.includes(COMMENT_START))) return source;
    const lastEnd = index < lastEndLine ? Infinity : source.lastIndexOf(COMMENT_END);
    let [text, at, hasComment] = ['', 0, isOpen];
    while (at < source.length) {
      if (isOpen) {
        const end = source.indexOf(COMMENT_END, at);
        isOpen = end < 0;
        at = isOpen ? source.length : end + COMMENT_END.length;
        continue;
      }
      COMMENT_OR_ITS_ESCAPE.lastIndex = at;
      const { index: start = source.length, 0: mark = '' } = COMMENT_OR_ITS_ESCAPE.exec(source) ?? {};
      isOpen = mark === COMMENT_START && start < lastEnd;
      hasComment ||= isOpen;
      text += source.slice(at, isOpen ? start : start + mark.length);
      at = start + (isOpen ? '<!'.length : mark.length);
    }
    return hasComment ? text.trimEnd() || undefined : text;
  };
}

/** The lines must have no line ends in them. */
export function blocksOf(sources: readonly string[]): Blocks {
  const [text, tokens] = [`${sources.join('\n')}\n`, [] as Token[]];
  parser.block.parse(text, parser, { lastCommentEnd: text.lastIndexOf(COMMENT_END) }, tokens);

  const fences: Fence[] = [];
  const kinds = Array<string | undefined>(sources.length);
  const itemEnds = new Map<number, number>();
  for (const { type, map, markup, content } of tokens) {
    const [first, end] = map ?? [0, 0];
    if (type === 'list_item_open' && !itemEnds.has(first)) itemEnds.set(first, end);
    if (type === 'fence' || type === 'code_block') kinds.fill(type, first, end);
    if (type !== 'fence') continue;
    const length = content.split('\n').length - 1;
    const code = sources.slice(first + 1, first + 1 + length);
    fences.push({ line: first + 1, marks: markup, code, isClosed: first + 1 + length < end });
  }

  const withoutComments = commentRemover(sources);
  const lines = sources.map((source, index): Line => {
    const shown = withoutComments(index, kinds[index] !== undefined);
    return {
      source,
      text: shown ?? '',
      number: index + 1,
      isCode: kinds[index] === 'fence',
      isHidden: shown === undefined,
      itemEnd: itemEnds.get(index),
    };
  });
  const unclosed = lines.find((line, index) => !kinds[index] && line.text.trimStart().startsWith(COMMENT_START));
  return { lines, fences, unclosedComment: unclosed?.number };
}
