import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, shockscope } from './command';

function saved(text) {
  const path = join(scratchFolder(), 'table.csv');
  writeFileSync(path, text);
  return path;
}
const atStart = (query, ...words) => shockscope('run', query, '--steps', '0', '--against', ...words);

test('the error is the mean distance at the table’s x, between cell centres too', async () => {
  // At the start the density is 1, then 0.125, and half way between at the jump.
  const { panels } = await atStart('case=sod&scheme=mig,teno', saved('p;x;rho\n9;0;1,5\n9;0,5;0,5625\n9;1;0,025\n'));
  for (const panel of panels) expect(panel).toMatchObject({ tableRows: 3, tableError: expect.closeTo(0.2, 12) });
  expect(panels).toHaveLength(2);
});

test('the viscous tube is compared along its wall', async () => {
  const { panels } = await atStart('case=viscous-tube&nx=16', saved('0.25 100\n0.75 1.2\n'));
  expect(panels[0].tableError).toBeCloseTo(10, 5);
});

test('rows outside the flow are named, and a shift brings them in', async () => {
  const table = saved('0 3.857143\n0.5 3.857143\n10 1\n');
  const [plain, shifted] = await Promise.all([
    atStart('case=shu-osher', table),
    atStart('case=shu-osher', table, '--x-shift', '-5'),
  ]);
  expect(plain.stderr).toContain('1 of its 3 rows lie outside the flow');
  expect([plain, shifted].map(({ panels }) => panels[0].tableRows)).toEqual([2, 3]);
  expect(shifted.panels[0].tableError).toBeLessThan(0.02);
});

test.each([
  ['case=sod', 'x,p\n0,1\n1,2\n', [], /none is named as the density/],
  ['case=sod', '2 1\n3 2\n', [], /No row .* lies in the flow/],
  ['case=sod', '0 1\n1 2\n', ['--curve', 'best'], /has no “best”. Use Curve 1/],
  ['case=sod', '0 1\n1 x2\n2 3\n', [], /Line 2: “x2” is not a number/],
  ['case=riemann', '0 1\n1 2\n', [], /case=riemann has none/],
])('%s against %j is refused before the run', async (query, text, words, message) => {
  expect(await atStart(query, saved(text), ...words)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('half a quoted link is refused, and a whole one is not', async () => {
  const [half, whole] = await Promise.all(["'case=sod", "'case=sod&nx=8'"].map((link) => shockscope('run', link)));
  expect(half).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(/cmd.*double quotes/) });
  expect(whole.code).toBe(0);
});

test('every row of a series has the same number of commas, and its link runs', async () => {
  const folder = scratchFolder();
  const first = await shockscope('run', 'case=sod&nx=16&scheme=mig,teno', '--series', join(folder, 's.csv'));
  const rows = readFileSync(join(folder, 's.a.csv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(new Set(rows.map((row) => row.length))).toEqual(new Set([13]));
  expect((await shockscope('run', rows[1][12])).panels.map(({ digest }) => digest)).toEqual(
    first.panels.map(({ digest }) => digest),
  );
});
