import { readFileSync } from 'node:fs';
import { deflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { BadLesson, MAX_LESSON_BYTES } from '../../src/lessons/lesson';
import { htmlOf } from '../../src/lessons/markdown';
import { packLesson, unpackLesson } from '../../src/lessons/packing';
import { readLesson, textOfFile } from '../../src/lessons/read-lesson';
import { withStepMoved } from '../../src/lessons/sections';
import { setupOf } from '../../src/lessons/stops';
import { orFault } from '../../src/setup/link/or-fault';

// Users keep files and links like these. They must open in every later release, so neither may ever be edited.
const SAMPLE = readFileSync('test/lessons/sample-v1.md', 'utf8');
const PACKED_V1 = 'U1ZwzcxTCC7JPzyfi0tZWcGRi8snMy_bSiE5sTjVtjg_hQsA';

test('a lesson of version 1 reads whole', () => {
  const { steps, ...lesson } = readLesson(SAMPLE);
  expect(lesson).toEqual({
    title: 'Shocks & contacts, für Anfänger',
    summary: 'What **rings**, and why.',
    minutes: 12,
  });
  expect(steps[0]).toEqual({
    name: 'tube',
    title: 'A tube',
    line: 11,
    link: 'v=1&case=sod&scheme=mig-d,mig-s&nx=100&tEnd=0.2&gamma=1.4',
    text: expect.stringMatching(/^The speed of sound.*## Not a step\nLink: not a link\n```$/s),
    question: { text: 'Which *rings*?', options: ['MIG-D', 'MIG-S, with $\\xi$'], right: 0 },
    answer: 'MIG-D does.\n\nIt is blind to the contact.',
    show: 'dock=charts&charts=extremes',
    pointers: [{ label: 'the contact', place: { panel: 0, x: 0.69, y: 0.43 } }, { label: 'the extremes' }],
  });
  expect(steps[1]).toMatchObject({ name: 'step-2', text: '### A smaller heading\n\n1. Try it.', question: undefined });
  expect(setupOf(steps[1], false).experiment.panels[0].numerics.acousticSensor).toContain('p[1]+p[-1]');
  expect(steps[2].question).toEqual({ text: 'Where is the second shock?', options: [], right: undefined });
  expect(setupOf(steps[2], false).experiment.problem.bodies).toEqual([{ kind: 'circle', numbers: [1.5, 0.3, 0.1] }]);
});

test('a link of version 1 unpacks, and any text comes back from its link', () => {
  expect(unpackLesson(PACKED_V1)).toBe('# Ein Stoß\n\n## A\n\nLink: case=sod\n');
  for (const text of [SAMPLE, '衝撃波 🌀'.repeat(9000)]) expect(unpackLesson(packLesson(text))).toBe(text);
});

test('a file as Windows editors save it reads the same', async () => {
  const windows = SAMPLE.replaceAll('\n', '\r\n');
  const wide = Buffer.from(`\ufeff${windows}`, 'utf16le');
  const ansi = Buffer.from(windows.replace('’', '\x92'), 'latin1');
  for (const bytes of [
    windows,
    `\ufeff${windows}`,
    wide,
    Buffer.from(wide).swap16(),
    ansi,
    SAMPLE.replaceAll('\n', '\r'),
  ])
    expect(readLesson(await textOfFile(new Blob([bytes])))).toEqual(readLesson(SAMPLE));
  expect(await textOfFile(new Blob(['für Anfänger', Uint8Array.of(0xe9)]))).toBe('für Anfänger\ufffd');
  const moved = { size: 1, arrayBuffer: () => Promise.reject(new DOMException('', 'NotFoundError')) };
  await expect(textOfFile(moved)).rejects.toThrow('It could not be read.');
  await expect(textOfFile(new Blob(['PK\x03\x04']))).rejects.toThrow('It is not a text file.');
});

test.each([
  ['---\nshockscope: 3\n---\n# T', 'Line 2: This release reads lessons of version 1 to 2'],
  ['---\nshockscope: 1\n# T', 'Line 1: The settings that start here need a closing'],
  ['Words\n## A\nLink: case=sod', 'Line 1: A lesson starts with its title'],
  ['\n# T', 'Line 2: The lesson has no steps'],
  ['# T\n## A\nLnk: case=sod', 'Line 2: The step “A” has no link'],
  ['# T\n## A\n\nLink: case=sdo', 'Line 4: case=sdo'],
  ['# T\n## A\nLink: https://example.org/', 'Line 3: This has no settings'],
  ['# T\n## A\nLink: case=sod\nLink: case=lax', 'Line 4: This step has a second “Link:”'],
  ['# T\n## A\nLink: case=sod\n- [x] Yes', 'Line 4: Options need a “Question:”'],
  ['# T\n## A\nLink: case=sod\nQuestion: ?\n- [ ] Yes\n- [ ] No', 'Line 5: Mark exactly one'],
  ['# T\n## A\nLink: case=sod\nQuestion: ?\n- [x] Yes\n- [X] No', 'Line 6: Mark exactly one'],
  ['# T\n## A\nLink: case=sod\nShow: nx=50', 'Line 4: “Show:” takes only keys of the view'],
  ['# T\n## A\nLink: case=sod\nPoint: B at 0, 1: it', 'Line 4: Write “Point: A at'],
  ['# T\n## A {#a}\nLink: case=sod\n## B {#a}\nLink: case=sod', 'Line 4: An earlier step is named a too'],
  ['# T\n## A {#5:1}\nLink: case=sod', 'Line 2: A step’s name starts with'],
])('%j is refused at its line', (text, message) => {
  expect(() => readLesson(text)).toThrow(message);
});

test('the size limit holds for a text, a file and a link that unpacks to more', async () => {
  const large = 'larger than 200 kB';
  expect(() => readLesson(SAMPLE + 'é'.repeat(MAX_LESSON_BYTES / 2))).toThrow(large);
  await expect(textOfFile(new Blob(['x'.repeat(1e6)]))).rejects.toThrow(large);
  expect(() => unpackLesson(Buffer.from(deflateSync(new Uint8Array(2e7))).toString('base64url'))).toThrow(large);
});

test('a link that is cut short anywhere is refused, and a text that is cut short is read or refused', () => {
  const packed = packLesson(SAMPLE);
  for (let length = 1; length < packed.length - 1; length++)
    expect(() => unpackLesson(packed.slice(0, length)), `${length}`).toThrow('cut short');
  const readings = Array.from({ length: SAMPLE.length / 7 }, (_, k) =>
    orFault(BadLesson, () => readLesson(SAMPLE.slice(0, 7 * k))),
  );
  expect(readings.filter((one) => one instanceof BadLesson && !one.line)).toEqual([]);
});

test('a stranger’s words hold no script, markup or picture', () => {
  const html = htmlOf(
    '<script>x()</script> <img src=x onerror=x()> ![a](https://example.org/a.png) [b](javascript:x()) [c](data:text/html,x) [d](https://example.org/"onclick="x) $<b>$',
    false,
  );
  expect([...new Set(html.match(/<\w+/g))]).toEqual(['<p', '<a', '<span']);
  expect(html.match(/href="[^"]*"/g)).toEqual([
    'href="https://example.org/a.png"',
    'href="https://example.org/%22onclick=%22x"',
  ]);
});

test('TeX is told from prices, and Markdown leaves it alone', () => {
  expect(htmlOf('$a_i * b_j * c$ costs $5, not $6', true)).toBe(
    '<span data-tex="inline">a_i * b_j * c</span> costs $5, not $6',
  );
});

test('moving a step keeps every step’s words', () => {
  const wordsOf = (text) => readLesson(text).steps.map(({ title, text: words, answer }) => [title, words, answer]);
  const [first, second, third] = wordsOf(SAMPLE);
  expect(wordsOf(withStepMoved(SAMPLE, 0, 1))).toEqual([second, first, third]);
  expect(withStepMoved(withStepMoved(SAMPLE, 2, -1), 1, 1)).toBe(SAMPLE);
});
