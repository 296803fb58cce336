import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_PICTURE_BYTES } from '../../src/lessons/lesson';
import { readLinkOrStep } from '../../src/lessons/linked-lesson';
import { htmlOf } from '../../src/lessons/markdown';
import { packLesson } from '../../src/lessons/packing';
import { joined, separated, withoutUnusedPictures } from '../../src/lessons/picture-data';
import { readLesson, textOfFile } from '../../src/lessons/read-lesson';
import { upgraded } from '../../src/lessons/upgrade';

// Users keep files like this. It must open in every later release, so it may never be edited.
const SAMPLE = readFileSync('test/lessons/sample-v2.md', 'utf8');
const [PNG] = /data:image[^)]+/.exec(SAMPLE);
const V2 = '---\nshockscope: 2\n---\n# T\n';

test('a lesson of version 2 reads whole, however its file was saved', async () => {
  const [what, euler, check, homework] = readLesson(SAMPLE).steps;
  expect(what).toEqual({
    name: 'what',
    title: 'What is a shock?',
    line: 10,
    text: 'A jump that travels.',
    notes: 'Ask who has heard a sonic boom.\n\n- [ ] Bring the whip',
    pictures: [{ caption: 'Dense gas, then thin gas', address: PNG, part: 'text' }],
    show: '',
    pointers: [],
  });
  expect(euler).toMatchObject({
    link: 'case=sod&scheme=mig-d,mig-s&nx=100',
    text: expect.stringMatching(/^\$\$.*work on it\.$/s),
    notes: 'Take them one at a time.',
    pointers: [{ label: 'shock' }],
  });
  expect(check).toMatchObject({
    question: { options: ['The left', 'The right'], right: 0 },
    notes: 'Wait for hands.',
    answer: 'The left, and `![this][is code]`.',
    pictures: [{ caption: '', address: PNG, part: 'answer' }],
  });
  expect(homework).toMatchObject({
    text: 'Goal: to see what a sensor is for.',
    homework: {
      goals: [
        { trial: 'contactOvershoot', relation: '<', bound: 0.005 },
        { trial: 'smoothWaveError', relation: '<', bound: 0.002 },
        { trial: 'energyKept', relation: '>', bound: 0.9 },
        { trial: 'laxError', relation: '<', bound: expect.closeTo(0.0119, 4), rival: 'muscl' },
      ],
      free: ['entropySensor', 'contactCut'],
      start: { scheme: 'mig-s', entropyLimiter: 'van-leer' },
    },
  });
  const windows = Buffer.from(`\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(readLesson(await textOfFile(new Blob([windows])))).toEqual(readLesson(SAMPLE));
});

const OLD = `# T\n## A\nLink: case=sod\n\nNotes: on show.\n\n**Notes:** too\n\n_Notes_: too\n\n![a](https://example.org/a.png)\n\n\`\`\`\nNotes: code\n\`\`\`\n`;

test.each(['', '---\nshockscope: 1\n---\n', '---\nminutes: 3\n---\n'])(
  'after %j, what version 2 added is words, and an upgrade keeps it so',
  (settings) => {
    const [before, after] = [settings + OLD, upgraded(settings + OLD)].map((text) => readLesson(text).steps[0]);
    expect(before.text).toBe(OLD.split('case=sod')[1].trim());
    expect([before.notes, before.pictures, after.notes, after.pictures]).toEqual(Array(4).fill(undefined));
    expect(htmlOf(after.text, false)).toBe(htmlOf(before.text, false));
    expect(readLesson(`${upgraded(settings + OLD)}\n## No link`).steps).toHaveLength(2);
  },
);

test.each([
  ['## A\n![a](https://example.org/a.png)', 'Line 6: The picture “https://example.org/a.png” is not in this lesson'],
  ['## A\n![a][b]', 'Line 6: The picture “b” is not in'],
  ['## A\n![a][b]\n\n[b]: data:image/svg+xml;base64,AAAA', 'Line 6: The picture “b” is not in'],
  [`![a](${PNG})\n## A`, 'Line 5: A picture belongs to a step'],
  [`## A\n${`![](${PNG})`.repeat(7)}`, 'Line 5: A step has at most 6 pictures'],
  ['## A\nLnk: case=sod', 'Line 6: The step “A” has no link'],
  ['## A\nhttps://example.org/?case=sod', 'Line 6: The step “A” has no link'],
  ['## A\nPoint: A at 0, 1: it', 'Line 6: This line is about a flow'],
  ['## A\nNotes: one\nNotes: two', 'Line 7: This step has a second “Notes:”'],
])('%j is refused at its line', (text, message) => {
  expect(() => readLesson(V2 + text)).toThrow(message);
});

test('an upgrade shows the pictures that a lesson of version 1 already held', () => {
  const text = `# T\n## A\nLink: case=sod\n\n![](${PNG}) ![][a] ![][b]\n\n[a]: ${PNG}`;
  expect(readLesson(text).steps[0].pictures).toBeUndefined();
  expect(readLesson(upgraded(text)).steps[0]).toMatchObject({ pictures: [{}, {}], text: '\\![][b]' });
});

test('pictures have a limit of their own', () => {
  const withPicture = (bytes) => `${V2}## A\n![][a]\n\n[a]: <data:image/png;base64,${'A'.repeat(bytes)}>`;
  expect(readLesson(withPicture(MAX_PICTURE_BYTES - 100)).steps[0].pictures).toHaveLength(1);
  expect(() => readLesson(withPicture(MAX_PICTURE_BYTES))).toThrow('2 MB in all');
});

test('whatever is typed comes back as typed, and keeps the pictures; an unused one does not leave the browser', () => {
  const data = new Map([['a', PNG]]);
  const typed = fc.array(fc.constantFrom('\n', ' ', V2, '## A', '![][a]', '<!--', '```')).map((all) => all.join(''));
  fc.assert(
    fc.property(typed, (words) => {
      expect(separated(joined({ words, data }))).toEqual({ words, data });
      expect(withoutUnusedPictures(joined({ words, data })).includes(PNG)).toBe(words.includes('[a]'));
    }),
    { seed: 1 },
  );
});

test('the command is told that a step has nothing to solve, or lies in a browser', () => {
  expect(readLinkOrStep(`lesson=what#text=${packLesson(SAMPLE)}`).complaints).toEqual([
    'The step lesson=what has no simulation.',
  ]);
  expect(readLinkOrStep('lesson=what#draft=abc').complaints[0]).toContain('only in the browser that holds it');
});
