import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { figureExperiment, figureView, figureWithin, paperCells } from '../../src/lessons/figure-setup';
import { FIGURE_IDS, PAPER_FIGURES } from '../../src/setup/examples/paper-figures';
import { readLink } from '../../src/setup/link/read-link';
import { writeLink } from '../../src/setup/link/write-link';
import { estimatedWork } from '../../src/setup/model/experiment';

test.each(FIGURE_IDS)('the figure %s has a picture, and a sound link on the finest grid within a budget', (id) => {
  expect(existsSync(`docs/figures/${PAPER_FIGURES[id].picture ?? id}.webp`)).toBe(true);
  const experiment = figureWithin(id, 1e8);
  const view = figureView(id, experiment.problem.nx);
  expect(readLink(writeLink(experiment, view))).toEqual({ experiment, view, complaints: [] });
  expect(estimatedWork(experiment)).toBeLessThanOrEqual(1e8);
  expect(estimatedWork(figureExperiment(id, experiment.problem.nx + 4))).toBeGreaterThan(1e8);
  expect(figureWithin(id, Infinity).problem.nx).toBe(paperCells(id));
});

test('the iso-surface has the paper’s level on the paper’s grid, and a lower one on a coarser grid', () => {
  expect([64, 24].map((nx) => figureView('taylor-green-q', nx).q)).toEqual([2, 0.54]);
});
