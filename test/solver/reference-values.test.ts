// The fixture holds the results of a second, native implementation of docs/method.md, which shares that page's mistakes.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { solve } from '../support';

const text = readFileSync(new URL('../fixtures/reference-values.csv', import.meta.url), 'utf8');
const [header, ...rows] = Papa.parse(text.trim()).data;

test.each(rows)('%s', (query, steps, ...expected) => {
  const result = solve(query);
  const density = result.field('density');
  const moment = density.reduce((total, value, cell) => total + value * (cell + 0.5), 0) / density.length ** 2;

  expect(result.steps).toBe(Number(steps));
  for (const [column, name] of header.slice(2).entries()) {
    const wanted = Number(expected[column]);
    expect(Math.abs({ ...result, moment }[name] - wanted), name).toBeLessThanOrEqual(
      Math.max(1e-9 * Math.abs(wanted), 1e-12),
    );
  }
});
