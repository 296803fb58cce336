import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, shockscope } from './command';

const [V1, V2] = [1, 2].map((version) => `test/lessons/sample-v${version}.md`);
const read = (...path) => readFileSync(join(...path), 'utf8');
const metaOf = (folder, name) => new RegExp(`shockscope-${name}" content="([^"]+)`).exec(read(folder, 'index.html'))[1];

test('a course is a release of its own, with a name for every step, and can be published again', async () => {
  const out = join(scratchFolder(), 'new', 'site');
  const { code, panels: lessons } = await shockscope('publish', V1, V2, V1, '--out', out);
  expect([code, ...lessons.map(({ link }) => link)]).toEqual([
    0,
    '?lesson=tube',
    '?lesson=what',
    '?lesson=lesson-3-tube',
  ]);
  const [release, course] = [metaOf(out, 'release'), metaOf(out, 'course')];
  expect(release).not.toBe(metaOf('dist/page', 'release'));
  const listed = JSON.parse(read(out, `assets/release-${release}.json`));
  expect([listed.includes(course), listed.filter((file) => !existsSync(join(out, file)))]).toEqual([true, []]);

  writeFileSync(join(out, 'CNAME'), 'mine');
  expect((await shockscope('publish', V2, '--out', out)).code).toBe(0);
  expect([read(out, 'CNAME'), existsSync(join(out, course)), metaOf(out, 'release') === release]).toEqual([
    'mine',
    false,
    false,
  ]);

  const inside = join(out, 'third-party-licences.md');
  cpSync(V2, inside);
  symlinkSync(inside, join(out, '..', 'linked.md'));
  expect((await shockscope('publish', join(out, '..', 'linked.md'), '--out', out)).stderr).toContain(
    'would replace the lesson',
  );
  expect(read(inside)).toBe(read(V2));
});

test('nothing is written over other things, or for a lesson with a fault', async () => {
  const folder = scratchFolder();
  const [bad, taken] = [join(folder, 'bad.md'), join(folder, 'taken')];
  writeFileSync(bad, '# T\n## A\nLink: case=sdo');
  mkdirSync(taken);
  writeFileSync(join(taken, 'index.html'), 'mine');
  for (const [words, message] of [
    [[V2, '--out', taken], 'holds other things, such as index.html'],
    [[V2, '--out', bad], 'is a file'],
    [[V2, bad, '--out', join(folder, 'site')], 'bad.md: Line 3: case=sdo'],
    [[V2, '--out', 'dist/page/site'], 'own page'],
    [[V2], 'takes lessons and a folder'],
  ])
    expect(await shockscope('publish', ...words)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect([readdirSync(folder), readdirSync(taken), read(taken, 'index.html')]).toEqual([
    ['bad.md', 'taken'],
    ['index.html'],
    'mine',
  ]);
});
