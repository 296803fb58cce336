import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blockName, chooseCurve, curveOf } from '../../src/tables/curve';
import { readTable } from '../../src/tables/read-table';

const DENSITY = { x: 'x', y: 'density', time: 0.2 };
const fixture = (name) => readTable(readFileSync(new URL(`../fixtures/tables/${name}`, import.meta.url)));
const typed = (text) => readTable(Buffer.from(text));
const densityIn = (table, wanted = DENSITY) => curveOf(table, chooseCurve(table, wanted));
const namesOf = (table) => table.blocks.map((_, block) => blockName(table, block));

test.each([
  ['tecplot-block.dat', ['x', 'rho', 'u', 'p']],
  ['tecplot-names-one-per-line.dat', ['x', 'rho', 'u', 'p']],
  ['tecplot-fortran-zone-2col.dat', ['x', 'rho']],
  ['tecplot-two-zones.dat', ['x', 'rho', 'u', 'p']],
  ['index-column-first.tab', ['i', 'x1v', 'rho', 'press']],
  ['visit.curve', ['Column 1', 'Column 2']],
])('%s gives Sod’s density at twenty points', (name, columns) => {
  const table = fixture(name);
  const { x, y } = densityIn(table);
  expect(table.blocks[0].columns.map((column) => column.name)).toEqual(columns);
  expect([x.length, x[0], x[19], y[0], y[19]]).toEqual([20, 0.025, 0.975, 1, 0.125]);
  expect(y[5]).toBeCloseTo(0.95967, 5);
});

test('every block is offered by name, and chosen by its quantity or its time', () => {
  const [zones, visit] = ['tecplot-two-zones.dat', 'visit.curve'].map(fixture);
  expect([zones, visit].map(namesOf)).toEqual([
    ['t=0.1', 't=0.2'],
    ['density', 'pressure'],
  ]);
  expect(chooseCurve(zones, { ...DENSITY, time: 0.1 }).block).toBe(0);
  expect(chooseCurve(visit, { x: 'x', y: 'pressure' }).block).toBe(1);
  expect(densityIn(zones).notes).toEqual(['This is “t=0.2”. The file also holds “t=0.1”.']);
});

test('curves side by side are each whole, whichever is shorter', () => {
  const lengths = (table) => table.blocks.map((_, block) => curveOf(table, { block, x: 0, y: 1 }).x.length);
  const table = fixture('wpd-short-first.csv');
  expect(namesOf(table)).toEqual(['experiment', 'sim']);
  expect(lengths(table)).toEqual([4, 20]);
  expect(lengths(typed('a,,b,\nX,Y,X,Y\n0,1,0,1\n0.1,2\n0.2,3\n0.3,4\n'))).toEqual([4, 1]);
  expect(densityIn(typed('x_p,p,x_rho,rho\n0,1,0.5,2\n1,1,0.6,3\n,,0.7,4\n'))).toEqual({
    x: [0.5, 0.6, 0.7],
    y: [2, 3, 4],
    notes: [],
  });
});

test.each([
  ['a blank line', 'x rho\n0 1\n1 2\n\n0 3\n1 4\n'],
  ['a repeated heading', 'x,rho\n0,1\n1,2\nx,rho\n0,3\n1,4\n'],
  ['another heading', 'x,p\n0,1\n1,2\nx,rho\n2,3\n3,4\n'],
])('%s between two curves makes two blocks', (_, text) => {
  expect(typed(text).blocks.map(({ columns }) => [columns[0].name, ...columns[1].values])).toEqual([
    ['x', 1, 2],
    ['x', 3, 4],
  ]);
});

test('a repeated x is a vertical jump, whichever way the rows run', () => {
  const { x, y } = densityIn(fixture('sod-exact-doubled-x.csv'));
  expect(y.filter((_, row) => x[row] === 0.6855)).toEqual([0.4263, 0.2656]);
  expect(densityIn(typed('1,0\n0.5,0\n0.5,2\n0,2\n')).y).toEqual([2, 2, 0, 0]);
});

test('a row that is left out is named', () => {
  expect(densityIn(fixture('nan-first-x.csv'))).toEqual({
    x: [0.2, 0.5, 0.9],
    y: [1, 0.43, 0.125],
    notes: ['Line 2: left out, for want of a number in x or rho.'],
  });
  expect(densityIn(typed('x,rho\n0,1\nNaN,NaN\n1,2\nMean,1.5\n')).notes).toEqual([
    'Lines 3, 5: left out, as not a row of the table.',
  ]);
  expect(densityIn(typed('0 1\n1 2\n0 3\n1 4\n')).notes).toEqual([expect.stringContaining('turns back once')]);
});

test.each([
  ['t,p,rhoU,Density (kg/m3),x', 4, 3],
  ['$x$,$\\rho u$,$\\rho$', 0, 2],
  ['Position [m],Pressure,ρ', 0, 2],
])('columns are chosen by name from %s', (heading, x, y) => {
  const row = heading.split(',').map(() => 0.5);
  expect(chooseCurve(typed(`${heading}\n${row}\n${row}\n`), DENSITY)).toEqual({ block: 0, x, y });
});

test('x and y can be scaled and shifted', () => {
  const curve = curveOf(
    typed('0 1\n10 2\n'),
    { block: 0, x: 0, y: 1 },
    { scale: 1, shift: -5 },
    { scale: 3, shift: 1 },
  );
  expect(curve).toMatchObject({ x: [-5, 5], y: [4, 7] });
});

test.each([
  ['VARIABLES = x rho\nZONE I=3\n0 1\n1 2\n', /has 4 values, where 3 points of 2 variables need 6/],
  ['VARIABLES = x y rho\nZONE I=1, J=2\n0 0 1\n0 1 2\n', /is a mesh/],
])('refuses %j, and says why', (text, message) => {
  expect(() => typed(text)).toThrow(message);
});
