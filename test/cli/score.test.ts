import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import BUILT_IN from '../../src/score/built-in-scores.json';
import { scratchFolder, shockscope } from './command';

test('score runs a class’s list by its chosen columns, names its bad line, and saves the stored scores for Excel', async () => {
  const [list, csv] = ['class.csv', 'marks.csv'].map((name) => join(scratchFolder(), name));
  const rows = ['Al,Zoë,case=sod&scheme=first-order', 'Bo,two,scheme=nothing', 'Cy,three,case=lax&scheme=first-order'];
  writeFileSync(list, ['Name,Team,Answer', ...rows, ''].join('\n'));
  const { code, stdout, panels, stderr } = await shockscope(
    'score',
    '--links',
    list,
    '--name-column',
    'team',
    '--csv',
    csv,
  );
  expect(code).toBe(2);
  expect(stderr).toContain('links are taken from “Answer”, and names from “Team”.');
  expect(stderr).toContain('line 3 (two) is left out. scheme=nothing is not known');
  expect(stdout).toMatch(/^\{"line":2,"name":"Zoë"/);
  expect(panels).toMatchObject(['Zoë', 'three'].map((name) => ({ name, ...BUILT_IN['first-order'] })));
  expect(readFileSync(csv, 'utf8')).toMatch(
    /^\ufeffname,panel,scheme,contactOvershoot,.*,link\nZoë,a,first-order,.*\d\.\d.*\nthree,.*\n$/,
  );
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
