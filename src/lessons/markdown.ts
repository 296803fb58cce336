/** A lesson's words as HTML. They may be a stranger's, so they can hold no markup, script or picture. */
import MarkdownIt, { type StateInline } from 'markdown-it';

/** `$$…$$`, or `$…$` with no space just inside, so that two prices are not taken for a formula. */
const MATH = /\$\$([^$]+)\$\$|\$(?!\s)([^$]+?)(?<!\s)\$(?!\d)/y;

function readMath(state: StateInline, isSilent: boolean): boolean {
  MATH.lastIndex = state.pos;
  const match = MATH.exec(state.src);
  if (!match || MATH.lastIndex > state.posMax) return false;
  state.pos = MATH.lastIndex;
  if (!isSilent)
    Object.assign(state.push('math', '', 0), { content: match[1] ?? match[2], block: match[1] !== undefined });
  return true;
}

const markdown = new MarkdownIt({ html: false }).disable(['image', 'lheading']);
markdown.inline.ruler.before('escape', 'math', readMath);
markdown.validateLink = (address) => /^https?:\/\//i.test(address);
const { rules } = markdown.renderer;
const { escapeHtml } = markdown.utils;
rules.math = (tokens, at) =>
  `<span data-tex="${tokens[at].block ? 'display' : 'inline'}">${escapeHtml(tokens[at].content)}</span>`;
rules.link_open = (tokens, at) =>
  `<a href="${escapeHtml(`${tokens[at].attrGet('href')}`)}" target="_blank" rel="noopener noreferrer">`;
rules.text = (tokens, at) => escapeHtml(tokens[at].content).replaceAll(' %', '\u00a0%');

/** TeX is left as the text of elements with `data-tex`, for the page to typeset. */
export const htmlOf = (words: string, isInline: boolean): string =>
  isInline ? markdown.renderInline(words) : markdown.render(words);
