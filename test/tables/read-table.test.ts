import { expect, test } from 'vitest';
import { tableCsv } from '../../src/export/table-csv';
import { checkSize, readTable } from '../../src/tables/read-table';

const read = (text, encoding = 'utf8') =>
  readTable(Buffer.isBuffer(text) ? text : Buffer.from(text, encoding)).blocks[0].columns;
const valuesOf = (...file) => read(...file).map(({ values }) => values);
const EXPECTED = [
  [0, 0.5, 1.25],
  [-0.001, 42.5, 1200],
];
const PLAIN = 't,energy\n0,-0.001\n0.5,42.5\n1.25,1200\n';

test.each([
  ['commas', PLAIN],
  ['no header or last line end', '0,-0.001\n0.5,42.5\n1.25,1200'],
  ['commas and spaces', '0, -0.001\n0.5, 42.5\n1.25, 1200\n'],
  ['semicolons and decimal commas', 't;energy\r\n0;-0,001\r\n0,5;42,5\r\n1,25;1.200,0\r\n'],
  ['tabs and decimal commas', '0\t-0,001\n0,5\t42,5\n1,25\t1200\n'],
  ['spaces and decimal commas', '0 -0,001\n0,5 42,5\n1,25 1200\n'],
  ['quoted decimal commas', '"t","energy"\n"0","-0,001"\n"0,5","42,5"\n"1,25","1200"\n'],
  ['quoted thousands', 't,energy\n0,-0.001\n0.5,42.5\n1.25,"1,200"\n'],
  ['aligned spaces', '      0.00     -0.001  \n      0.50     42.500  \n      1.25   1200.000  \n'],
  ['Fortran', ' 0.0D+00 -1.0D-3\n 5.0d-1 0.425+002\n 1.25E0 1.2D3\n'],
  ['comments', '# 512 512\n% a\n0 -0.001\n# 1 2\n0.5 42.5 # peak\n1.25 1200\n'],
  ['titles, blank rows and a note', `Run 7 at Re 200,\n\n,\n${PLAIN}\nSource: a paper of 2018\n`],
  ['a repeated header', 't,energy\n0,-0.001\nt,energy\n0.5,42.5\n1.25,1200\n'],
  ['a column of text', 'a,0,-0.001\nb,0.5,42.5\nc,1.25,1200\n'],
  ['trailing separators', '0;-0.001;\n0.5;42.5;\n1.25;1200;\n'],
  ['old Mac line ends, and a true minus', PLAIN.replaceAll('\n', '\r').replace('-', '−')],
  ['a byte-order mark', `\ufeff${PLAIN}`],
  ['UTF-16', Buffer.from(`\ufeff${PLAIN}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(PLAIN, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${PLAIN}`, 'utf16le').swap16()],
  ['a legacy code page', Buffer.from(PLAIN.replace('energy', 'énergie'), 'latin1')],
])('reads %s', (_, file) => {
  expect(valuesOf(file)).toEqual(EXPECTED);
});

test.each([
  [PLAIN, ['t', 'energy']],
  ['# A code - 512*512\n# Time  -  Rate (-dE/dt) - Size\n0 1 2\n1 2 3\n', ['Time', 'Rate (-dE/dt)', 'Size']],
  ['VARIABLES = "x" "wall density"\nZONE I=2\n0 1\n1 2\n', ['x', 'wall density']],
  ['0 1\n1 2\n', ['Column 1', 'Column 2']],
])('names the columns of %j', (file, names) => {
  expect(read(file).map(({ name }) => name)).toEqual(names);
});

test('empty cells stay empty', () => {
  expect(valuesOf('x,a,b\n0,1,\n1,NaN,2\n2,3,4\n')).toEqual([
    [0, 1, 2],
    [1, null, 3],
    [null, 2, 4],
  ]);
});

test.each([
  ['', /empty/],
  ['1\n2\n3\n', /two columns/],
  ['x;y\n1;1,250\n2;2,500\n', /Line 2: “1,250” may mean 1.25 or 1250/],
  ['x,y\n0,5,1,25\n1,5,2,75\n', /Line 2: commas seem to mark both columns and decimals/],
  ['0;1.5\n1;2,5\n', /Line 2: “2,5” has a different decimal mark/],
  ['0 1\n1 2x\n2 3\n3 4\n', /Line 2: “2x” is not a number/],
  ['x,y\nca. 0,1\n1,2\n2,3\n', /Line 2: “ca. 0” is not a number/],
  ['x,y\n0,1\n1,2\n#DIV/0!,3\n', /Line 4: “#DIV\/0!” is not a number/],
  ['0 1\n1 2 5\n2 3\n', /Line 2 has 3 values, where the others have 2/],
  ['PK\x03\x04rest', /workbook/],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', /not a text file/],
])('refuses %j, and says why', (file, message) => {
  expect(() => read(file, 'latin1')).toThrow(message);
});

test('refuses a file over 20 MB', () => {
  expect(() => checkSize(20_000_001)).toThrow('It is 20.1 MB, and the limit is 20 MB');
});

test('a chart’s CSV reads back, and its labels stay text', () => {
  const csv = tableCsv(
    ['Time', '=cmd()', 'a, "b"'],
    [
      [0, -1, null],
      [1, 2, 3],
    ],
    '?v=1&scheme=mig,teno',
  );
  expect(csv).toBe(`Time,'=cmd(),"a, ""b""",link\n0,-1,,?v=1&scheme=mig%2Cteno\n1,2,3,\n`);
  expect(valuesOf(csv)).toEqual([
    [0, 1],
    [-1, 2],
    [null, 3],
  ]);
});

test('any number of notes is passed over, and repeat counts have a limit', () => {
  expect(valuesOf(`${'#a\n'.repeat(150_000)}${PLAIN}`)).toEqual(EXPECTED);
  expect(() => read(`variables=x,rho\n${'99999*0 '.repeat(60)}`)).toThrow('Line 2: the repeat counts come to over');
});
