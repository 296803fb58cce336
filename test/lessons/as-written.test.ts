/** Lessons as people write them. */

import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { htmlOf } from '../../src/lessons/markdown';
import { packLesson } from '../../src/lessons/packing';
import { readLesson, titleOf } from '../../src/lessons/read-lesson';
import { withStepMoved } from '../../src/lessons/sections';
import { readLink } from '../../src/setup/link/read-link';
import { Tab } from '../playground/tab';

const file = (name) => readFileSync(`test/fixtures/lessons/${name}.md`, 'utf8');
const START = '# T\n## A\nLink: case=sod\n';
const stepOf = (lines) => readLesson(START + lines).steps[0];
const formulasIn = (words) =>
  [...htmlOf(words, false).matchAll(/data-tex="(\w+)">(.*?)<\/span>/gs)].map(
    ([, kind, tex]) => `${kind} ${tex.trim()}`,
  );

test.each([
  ['wrapped-option', { question: { options: ['MIG-D, since it reads the pressure and\nnot the density', 'MIG-S'] } }],
  [
    'numbered-options',
    { title: 'One', question: { text: 'Which rings?', options: ['MIG-D', 'MIG-S'], right: 0 }, answer: 'MIG-D.' },
  ],
  ['hidden-comments', { text: 'Words.' }],
  ['comment-in-front-matter', { text: 'Words.' }],
])('%s.md has one step, and its title', (name, step) => {
  expect(readLesson(file(name))).toMatchObject({ title: 'Test', summary: '', steps: [step] });
  expect(titleOf(file(name))).toBe('Test');
});

test.each([
  [readLesson(file('equation-over-lines')).steps[0].text, ['display \\partial_t \\rho\n+ \\partial_x (\\rho u)\n= 0']],
  [readLesson(file('latex-brackets')).steps[0].text, ['inline u + c', 'display p = \\rho T']],
  ['So $$a\n- b\n> c$$ holds', ['display a\n- b\n&gt; c']],
  ['$$\n\na\n\n+ b\n$$', ['display a\n\n+ b']],
  ['- Item\n  \\[\n  a \\\\[2pt]\n  + b\n  \\]', ['display a \\\\[2pt]\n+ b']],
  ['> $$\n> a\n> + b\n> $$', ['display a\n+ b']],
  ['\\begin{align*}\na\n- b\n\\end{align*}', ['display \\begin{align*}\na\n- b\n\\end{align*}']],
  ['\\(u\\), and\n\\[ p \\]', ['inline u', 'display p']],
  ['Toro \\[1\\] says so \\(see below\\).\n\n\\[Pause\\]', []],
  ['- cheap $$\n- dear $$', []],
  ['Type `$$`\n- and `$$`', []],
  ['It costs $$\n\nor even $$', []],
])('%j has the formulas %j', (words, formulas) => {
  expect(formulasIn(words)).toEqual(formulas);
});

test.each([
  ['Question: Q\n- [x] One\nand more\n- [ ] Two\nAnswer: So', ['One\nand more', 'Two']],
  ['Question: Q\n1) [x] One\n\n   and more\n2) [ ] Two\n\n__Answer__: So', ['One\nand more', 'Two']],
  ['_Question:_ Q\n    - [x] One\n    - [ ] Two\n\n### Answer\n\nSo', ['One', 'Two']],
  ['**Question: Q**\n-[x]One\n-[ ]Two\n\n> **Answer:** So', ['One', 'Two']],
  ['Question: Q\n\na. [x] One <!-- this -->\n<!-- c. [x] Old -->\nb. [ ] Two\n\nAnswer： So', ['One', 'Two']],
])('%j keeps its options whole and its answer hidden', (lines, options) => {
  expect(stepOf(lines)).toMatchObject({ text: '', question: { text: 'Q', options, right: 0 }, answer: 'So' });
});

test.each([
  ['One <!-- a\n## Dropped\nb --> two <!-- c -->', 'One\n two'],
  ['One\n<!--\n```\nLink: case=lax\n-->\ntwo', 'One\ntwo'],
])('%j hides its comments', (lines, text) => {
  expect(readLesson(START + lines).steps).toMatchObject([{ text }]);
});

test.each([
  'Type `<!-- this -->`, or \\<!-- this -->',
  '```\n<!-- code -->\n```',
  'An arrow <!-- that is never closed',
  '```\nthe last code needs no end',
  '1. Try\n   ```\n   Link: code\n```',
  '- ```\n  Link: code\n  ```',
  '1. [ ] A thing to do',
  '_Point:_ it matters\n_Show:_ that it does\n_Question:_ does it?',
  '### Answer',
  'A rule\n---',
])('%j is words, as it was typed', (text) => {
  expect(stepOf(text)).toMatchObject({ text, question: undefined, answer: undefined, pointers: [] });
});

test('headings and front matter are read as loosely as they always were, and without closing marks', () => {
  const text =
    '---\n## notes\nminutes: "5" # or so\n---\n#T #\n##C#\n\tlink : case=sod\n  ## B ## {#b} ##\nLink: nx=50';
  expect(readLesson(text)).toMatchObject({
    title: 'T',
    minutes: 5,
    steps: [{ title: 'C#' }, { title: 'B', name: 'b' }],
  });
});

test.each([
  [file('unclosed-fence'), 'Line 7: The code that starts here needs a closing “```” line.'],
  [`---\nshockscope: 2\n---\n${START}~~~\ncode\nAnswer: So`, 'Line 7: The code that starts here needs a closing “~~~”'],
  [`${START}~~~\na\n## B\nLink: case=lax\n~~~\nb\n~~~`, 'Line 4: The code'],
  [`${START}~~~\na\n## B\nLink: case=lax\n~~~js\nb\n~~~`, 'Line 4: The code'],
  [`---\nshockscope: 2\n---\n${START}<!-- It is MIG-D`, 'Line 7: The comment that starts here needs a closing'],
  [`---\nminutes: 5\n${START}\n---`, 'Line 1: The settings that start here need a closing'],
  ['---\nshockscope: 2\n---\n# T\n## A\nLink: ?lesson=own-sensor', 'Line 6: This link names a lesson’s step'],
])('%j is refused at its line', (text, message) => {
  expect(() => readLesson(text)).toThrow(message);
});

test.each(['<!-- It is MIG-D', '~~~\ncode\nAnswer: So'])('in version 1, %j never ends, and stays on show', (words) => {
  expect(readLesson(`${START}${words}`).steps[0].text).toBe(words);
});

test('in version 1, a step whose link names another step opens, on the default flow', async () => {
  const tab = await Tab.open(`lesson=a#text=${packLesson('# T\n## A {#a}\nLink: lesson=own-sensor\nQuestion: So?')}`, {
    budget: { run: 1, timeline: 1 },
  });
  const { lesson, experiment, run } = tab.state;
  expect([lesson.stop.step.title, experiment, run.phase]).toEqual(['A', readLink('').experiment, 'awaits-approval']);
});

test('moving a step keeps the front matter and the comments', () => {
  const [head, one, two] = [
    '---\n# a: b\n---\n# T',
    '## A <!-- a -->\nLink: nx=50\n<!--\n## Old\n-->',
    '## B\nLink: nx=60',
  ];
  expect(withStepMoved([head, one, two].join('\n'), 0, 1)).toBe(`${[head, two, one].join('\n\n')}\n`);
});

test('typing words reads no link again', async () => {
  // Test files share their modules, so the spy gets fresh ones, and leaves none behind.
  vi.resetModules().doMock('../../src/setup/link/read-link', { spy: true });
  onTestFinished(() => vi.resetModules().doUnmock('../../src/setup/link/read-link'));
  const { readLink } = await import('../../src/setup/link/read-link');
  const { readLesson } = await import('../../src/lessons/read-lesson');
  const text = '# T\n## A\nLink: case=custom&domain=0:1:0:1&rho0=1+x*y\nWords';
  readLesson(text);
  expect(readLink).toHaveBeenCalled();
  vi.mocked(readLink).mockClear();
  readLesson(`${text}!`);
  expect(readLink).not.toHaveBeenCalled();
});
