import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { figureExperiment, figureView, figureWithin, paperCells } from '../../src/lessons/figure-setup';
import { estimatedWork } from '../../src/setup/experiment';
import { FIGURE_IDS, PAPER_FIGURES } from '../../src/setup/paper-figures';
import { readLink } from '../../src/setup/read-link';
import { writeLink } from '../../src/setup/write-link';

test.each(FIGURE_IDS)('the figure %s has a picture, and a sound link on the finest grid within a budget', (id) => {
  expect(existsSync(`docs/figures/${PAPER_FIGURES[id].picture ?? id}.webp`)).toBe(true);
  const [experiment, view] = [figureWithin(id, 1e8), figureView(id)];
  expect(readLink(writeLink(experiment, view))).toEqual({ experiment, view, complaints: [] });
  expect(estimatedWork(experiment)).toBeLessThanOrEqual(1e8);
  expect(estimatedWork(figureExperiment(id, experiment.problem.nx + 4))).toBeGreaterThan(1e8);
  expect(figureWithin(id, Infinity).problem.nx).toBe(paperCells(id));
});
