import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, shockscope } from './command';

const TUBE = 'case=sod&tEnd=0.05&scheme=muscl';

test('each panel is solved, saved and compared on its own grid, and the coarse one gets its distance', async () => {
  const folder = scratchFolder();
  const [table, out] = [join(folder, 'table.csv'), join(folder, 'out.csv')];
  writeFileSync(table, 'x,density\n0.2,1\n0.52,0.4\n0.8,0.125\n');
  const [both, alone] = await Promise.all([
    shockscope('run', `${TUBE},muscl&nx=16&b.nx=32`, '--against', table, '--csv', out),
    shockscope('run', `${TUBE}&nx=32`, '--against', table),
  ]);
  const [{ digest, tableError }] = alone.panels;
  expect(both.panels).toMatchObject([
    { cells: [16], distanceFrom: 'b' },
    { cells: [32], digest, tableError },
  ]);
  expect(Object.keys(alone.panels[0])).not.toContain('cells');

  const [coarse, fine] = ['a', 'b'].map((letter) => {
    const [names, ...rows] = readFileSync(join(folder, `out.${letter}.csv`), 'utf8')
      .trim()
      .split('\n');
    return rows.map((row) =>
      Number(row.split(',')[names.split(',').findIndex((name) => /^(rho|density)$/.test(name))]),
    );
  });
  const total = coarse.reduce((sum, value, k) => sum + Math.abs(value - (fine[2 * k] + fine[2 * k + 1]) / 2), 0);
  expect(both.panels[0].distance).toBeCloseTo(total / 16, 6);
});

test('panels that are stopped at different times have no distance, and none is announced', async () => {
  const { panels, stderr } = await shockscope('run', `${TUBE},muscl&nx=16&b.nx=32`, '--steps', '1');
  expect([panels.map(({ distance }) => distance), stderr.includes('Distances')]).toEqual([
    [undefined, undefined],
    false,
  ]);
});
