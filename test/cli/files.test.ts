import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isSameFile } from '../../src/cli/same-file';
import { csvText } from '../../src/export/table-csv';
import { scratchFolder, shockscope } from './command';

const TABLE = 'x,rho\n0.1,1\n0.9,0.125\n';

function folderWithTable() {
  const folder = scratchFolder();
  const at = (name) => `${folder}/${name}`;
  writeFileSync(at('mine.a.csv'), TABLE);
  mkdirSync(at('deep/er'), { recursive: true });
  symlinkSync(at('mine.a.csv'), at('soft.csv'));
  symlinkSync(at('deep/er'), at('short'));
  linkSync(at('mine.a.csv'), at('hard.csv'));
  return at;
}

test('a file is known by any spelling of its path, even before it is there', () => {
  const at = folderWithTable();
  for (const name of ['./mine.a.csv', 'soft.csv', 'hard.csv', 'short/../../mine.a.csv'])
    expect(isSameFile(at(name), at('mine.a.csv')), name).toBe(true);
  expect(isSameFile(at('short/new.csv'), at('deep/er/new.csv'))).toBe(true);
  expect(isSameFile(at('short/../mine.a.csv'), at('mine.a.csv'))).toBe(false);

  const ignoresCase = existsSync(at('MINE.a.csv'));
  expect(isSameFile(at('MINE.a.csv'), at('mine.a.csv'))).toBe(ignoresCase);
  expect(isSameFile(at('deep/NEW.csv'), at('deep/new.csv'))).toBe(ignoresCase);
  expect(readdirSync(at('deep'))).toEqual(['er']);
});

test.each([
  [['run', 'case=sod', '--against'], '--csv', 'mine.a.csv', 'the table'],
  [['run', 'case=sod', '--against'], '--vti', 'soft.csv', 'the table'],
  [['run', 'case=sod&scheme=mig,mig-s', '--against'], '--series', 'mine.csv', 'the table'],
  [['score', '--links'], '--csv', 'hard.csv', 'the list of links'],
])('%j is not written over by %s %s', async (words, option, output, role) => {
  const at = folderWithTable();
  const { code, stderr } = await shockscope(...words, at('mine.a.csv'), option, at(output));
  expect([code, stderr]).toEqual([2, expect.stringContaining(`${option} would replace ${role}`)]);
  expect(readFileSync(at('mine.a.csv'), 'utf8')).toBe(TABLE);
});

test('with semicolons between cells, numbers have decimal commas', () => {
  expect(csvText([['Red; blue', 'a.b, c', -0.5, null]], ';')).toBe('"Red; blue";a.b, c;-0,5;\n');
});
