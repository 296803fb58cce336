import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import BUILT_IN from '../../src/score/built-in-scores.json';
import { scratchFolder, shockscope } from './command';

test('score runs a class’s list, names its bad line, and agrees with the stored scores', async () => {
  const [list, csv] = ['class.txt', 'marks.csv'].map((name) => join(scratchFolder(), name));
  writeFileSync(list, 'one\tcase=sod&scheme=first-order\ntwo\tscheme=nothing\nthree\tcase=lax&scheme=first-order\n');
  const { code, panels, stderr } = await shockscope('score', '--links', list, '--csv', csv);
  expect(code).toBe(2);
  expect(stderr).toContain('line 2 (two) is left out. scheme=nothing is not known');
  expect(panels).toMatchObject(['one', 'three'].map((name) => ({ name, ...BUILT_IN['first-order'] })));
  expect(readFileSync(csv, 'utf8')).toMatch(/^name,panel,scheme,contactOvershoot,.*,link\none,.*\nthree,.*\n$/);
});

test('a sweep’s printed links give its results, and a failed point does not stop it', async () => {
  const words = ['sweep', 'case=sod&nx=50&scheme=mig&safeguard=off', '--vary', 'cfl:0.2:2:2'];
  const [swept, printed] = await Promise.all([
    shockscope(...words, '--measure', 'densityMin'),
    shockscope(...words, '--print', 'links'),
  ]);
  const { densityMin } = (await shockscope('run', printed.stdout.split('\n')[0])).panels[0];
  expect(swept).toMatchObject({
    code: 1,
    panels: [
      { cfl: 0.2, status: 'done', densityMin },
      { cfl: 2, status: 'failed', densityMin: null },
    ],
  });
});

test('a sweep that does not suit its link is bad input', async () => {
  expect(await shockscope('sweep', 'case=sod&vary=re:1:2:2')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('re is not a number that this experiment depends on'),
  });
});
