import { expect, test } from 'vitest';
import { MAX_TEX_SYMBOLS, texSize } from '../../src/lessons/tex-limit';

const nested = (open, close, depth) => `${open.repeat(depth)}x${close.repeat(depth)}`;

test.each([
  ['a macro that doubles its argument', String.raw`\def\a#1{\a{#1#1}}\a x`],
  ['a long macro, used often', String.raw`\newcommand{\a}{${'x'.repeat(500)}}${'\\a'.repeat(200)}`],
  ['a long argument, used often', String.raw`\def\a#1{${'#1'.repeat(3000)}}\a{${'x'.repeat(9000)}}`],
  ['5,000 nested braces', nested('{', '}', 5000)],
  ['200 nested roots', nested('\\sqrt{', '}', 200)],
  ['nested accents under powers', nested('\\hat{', '}^2', 25)],
  ['a billion columns', String.raw`\begin{alignedat}{1000000000}x\end{alignedat}`],
  ['a long run of letters', 'x'.repeat(MAX_TEX_SYMBOLS + 1)],
])('%s is over the limit', (_, tex) => {
  expect(texSize(tex, true)).toBeGreaterThan(MAX_TEX_SYMBOLS);
});

test.each([
  String.raw`\newcommand{\pd}[2]{\frac{\partial #1}{\partial #2}} \pd{\rho}{t} + \pd{(\rho u)}{x} = 0 \tag{1}`,
  String.raw`\begin{alignedat}{2} a &\ne b & \quad \hat{u}^2 &= \dots \end{alignedat}`,
  nested('\\frac{1}{1+', '}', 45),
  String.raw`\frac{1}{ \unknown`,
  String.raw`\def\a{\a}\a`,
])('%s is well within it', (tex) => {
  expect(texSize(tex, true)).toBeLessThan(MAX_TEX_SYMBOLS / 10);
});
