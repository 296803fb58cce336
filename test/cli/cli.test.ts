import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import vtkXMLImageDataReader from '@kitware/vtk.js/IO/XML/XMLImageDataReader';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ISOLATION_HEADERS } from '../../src/pool/isolation';
import { CASE_IDS } from '../../src/setup/link/keys';
import { SCHEME_IDS } from '../../src/setup/model/presets';
import { mean, solve } from '../support';
import { COMMAND, scratchFolder, shockscope } from './command';

const rowsOf = (path) =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));

test.each([
  'case=kelvin-helmholtz&nx=67&ny=45&scheme=mig-s,teno&b.precision=f64&a.scheme@0.01=weno-z-s',
  'case=double-mach&nx=99',
  'case=taylor-green&nx=22&re=100',
])('1, 2, 3 and 7 workers give the same digest: %s', async (query) => {
  const results = [];
  for (const workers of ['1', '2', '3', '7']) {
    const { panels } = await shockscope('run', query, '--workers', workers, '--steps', '30');
    results.push(panels.map(({ cellStepsPerSecond: _, ...rest }) => rest));
  }
  expect(results[0][0].digest).toBe(solve(query, 30).digest());
  for (const result of results) expect(result).toEqual(results[0]);
});

test('run prints one line of JSON per panel, and progress apart from it', async () => {
  const { code, stdout, stderr, panels } = await shockscope(
    'run',
    'https://example.org/?case=sod&scheme=mig,mig-s&nx=100&precision=f64&field=pressure',
  );
  expect([code, stdout.trim().split('\n').length]).toEqual([0, 2]);
  expect(stderr).toContain('b MIG-S 100%');
  expect(panels[1]).toMatchObject({
    panel: 'b',
    status: 'done',
    time: 0.2,
    steps: 217,
    enstrophy: 0,
    digest: expect.stringMatching(/^[0-9a-f]{16}$/),
  });
  for (const key of ['mass', 'energy', 'kineticEnergy', 'densityMin', 'densityMax', 'cellStepsPerSecond'])
    expect(panels[1][key]).toBeGreaterThan(0);
});

test('a physical failure exits 1, says why, and lets the other panels finish', async () => {
  const { code, stderr, panels } = await shockscope('run', 'case=sod&scheme=ig4h,mig&safeguard=off');
  expect([code, panels.map(({ status }) => status)]).toEqual([1, ['failed', 'done']]);
  expect(stderr).toMatch(/IG4H failed at t = 0 near x = 0\.[45]\d*: .*negative/);
});

test.each([
  [['run', 'case=sod&nx=abc'], /nx=abc is not a number. Use a whole number from 8/],
  [['run', 'case=sod&sheme=mig'], /Did you mean scheme/],
  [['run', 'nx=1e9'], /nx=1e9 is out of range/],
  [['run'], /one link or query/],
  [['run', 'sod'], /one link or query/],
  [['run', 'case=sod', '--workers', '0'], /--workers 0 is out of range/],
  [['run', 'case=sod', '--step', '3'], /Did you mean --steps/],
  [['run', 'case=sod', '--csv'], /--csv needs a value/],
  [['run', 'case=sod', '--csv', 'no/such/folder.csv'], /folder does not exist/],
  [['run', 'case=sod', '--vti', '.'], /names a folder/],
  [['run', 'case=sod', '--csv', 'x', '--vti', './x'], /both name/],
  [['serve', '--port', 'http'], /--port http is not a number/],
  [['walk'], /“walk” is not a command/],
])('%j exits 2 and names the cause', async (words, message) => {
  expect(await shockscope(...words)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('--help and list say what there is', async () => {
  expect((await shockscope('--help')).stdout).toMatch(/--workers[\s\S]*--vti[\s\S]*serve/);
  const listed = (await shockscope('list')).stdout.split('\n').map((line) => line.split(' ')[0]);
  expect(listed).toEqual(expect.arrayContaining([...CASE_IDS, ...SCHEME_IDS]));
});

describe('files', () => {
  test.each([
    ['case=sod&nx=9', 'x,rho,u,p', 9],
    ['case=riemann&nx=9&ny=10', 'x,y,rho,u,v,p', 90],
    ['case=taylor-green&nx=10', 'x,y,z,rho,u,v,w,p', 125],
  ])('--csv for %s has one row per cell, x fastest', async (query, header, count) => {
    const path = join(scratchFolder(), 'out.csv');
    await shockscope('run', `${query}&precision=f64`, '--steps', '2', '--csv', path);
    const [names, ...rows] = rowsOf(path);
    const result = solve(`${query}&precision=f64`, 2);
    const fields = ['density', ...['u', 'v', 'w'].slice(0, result.grid.cells.length), 'pressure'].map(result.field);
    expect([`${names}`, rows.length]).toEqual([header, count]);
    expect(rows.map((row) => row.map(Number))).toEqual(
      rows.map((_, cell) => [...result.centre(cell), ...fields.map((field) => field[cell] + 0)]),
    );
  });

  test.each([
    ['case=sod&nx=20', [21, 1, 1]],
    ['case=shock-bubble&nx=21&ny=12&precision=f64', [22, 13, 1]],
    ['case=taylor-green&nx=10&scheme=mig', [6, 6, 6]],
  ])('a VTK reader opens --vti for %s', async (query, points) => {
    const path = join(scratchFolder(), 'out.vti');
    await shockscope('run', query, '--steps', '3', '--vti', path);
    const reader = vtkXMLImageDataReader.newInstance();
    reader.parseAsArrayBuffer(new Uint8Array(readFileSync(path)).buffer);
    const image = reader.getOutputData(0);
    const values = (name) => image.getCellData().getArrayByName(name).getData();
    const result = solve(query, 3);

    expect(image.getDimensions()).toEqual(points);
    expect(image.getOrigin().slice(0, result.grid.origin.length)).toEqual(result.grid.origin);
    expect(values('rho')).toEqual(result.field('density'));
    expect(values('velocity').filter((_, k) => k % 3 === 0)).toEqual(result.field('u'));
    expect(
      values('shock').map((_, cell) =>
        ['shock', 'contact', 'criterion', 'safeguard'].reduce((bits, name, k) => bits | (values(name)[cell] << k), 0),
      ),
    ).toEqual(result.flags);
    expect(image.getFieldData().getArrayByName('link').getData()[0]).toContain(`?v=1&${query.split('&')[0]}`);
  });

  test('--series has a file for each panel, from the start to the end', async () => {
    const folder = scratchFolder();
    const { panels } = await shockscope(
      'run',
      'case=contact&nx=50&scheme=mig-d,mig-s',
      '--series',
      join(folder, 'history.csv'),
    );
    expect(readdirSync(folder)).toEqual(['history.a.csv', 'history.b.csv']);
    const [names, ...rows] = rowsOf(join(folder, 'history.b.csv'));
    const column = (name) => rows.map((row) => Number(row[names.indexOf(name)]));
    expect([rows.length, column('time')[0], column('time').at(-1), column('densityMax').at(-1)]).toEqual([
      201,
      0,
      1,
      panels[1].densityMax,
    ]);
    expect(mean(column('contactShare'))).toBeGreaterThan(0.1);
  });

  test('Ctrl-C in the middle of a write leaves the earlier file, and no other', async () => {
    const folder = scratchFolder();
    const path = join(folder, 'out.csv');
    writeFileSync(path, 'earlier');
    const child = spawn(process.execPath, [
      COMMAND,
      'run',
      'case=kelvin-helmholtz&nx=1024',
      '--steps',
      '0',
      '--csv',
      path,
    ]);
    const watcher = watch(folder, () => child.kill('SIGINT'));
    const [code] = await once(child, 'exit');
    watcher.close();
    expect([code, readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([130, ['out.csv'], 'earlier']);
  });
});

test('serve sends the page with the isolation headers, on loopback, and nothing else', async () => {
  const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0']);
  onTestFinished(() => void server.kill());
  const [address, port] = `${await once(server.stdout, 'data')}`.match(/http:\/\/127\.0\.0\.1:(\d+)\//);
  const page = await fetch(`${address}?case=sod`);
  expect(await page.text()).toContain('<title>Shockscope</title>');
  for (const [name, value] of Object.entries(ISOLATION_HEADERS)) expect(page.headers.get(name)).toBe(value);
  expect((await fetch(`${address}..%2Fcli%2Fshockscope.js`)).status).toBe(404);
  expect(await shockscope('serve', '--port', port)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('in use'),
  });
});
