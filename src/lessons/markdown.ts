/** A lesson's words as HTML. They may be a stranger's, so they can hold no markup, script or picture. */
import MarkdownIt from 'markdown-it';
import { mathSyntax } from './math-syntax';

const markdown = new MarkdownIt({ html: false }).disable(['image', 'lheading']).use(mathSyntax);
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
