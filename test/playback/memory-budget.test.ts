import { expect, test } from 'vitest';
import { fittingCells, frameCapacity, mayNotFit, memoryBudget } from '../../src/playback/memory-budget';
import { CASE_IDS } from '../../src/setup/link/keys';
import { experimentOf } from '../support';

const [phone, unknown, laptop] = [
  { isHandheld: true, gigabytes: 8 },
  { isHandheld: false },
  { isHandheld: false, gigabytes: 8 },
].map((device) => memoryBudget(device));
const large = (nx) => experimentOf(`scheme=mig-d,mig-s&nx=${nx}`);

test('every case fits a phone on its default grid, with five panels', () => {
  expect(CASE_IDS.filter((id) => mayNotFit(experimentOf(`case=${id}&scheme=mig,mig,mig,mig,mig`), phone))).toEqual([]);
});

test('two panels of 1024² make a phone ask, and it is offered a grid that fits', () => {
  expect([phone, unknown, laptop].map((budget) => mayNotFit(large(1024), budget))).toEqual([true, false, false]);
  const nx = fittingCells(large(1024), phone);
  expect([nx, Math.round(1.2 * nx)].map((cells) => mayNotFit(large(cells), phone))).toEqual([false, true]);
});

test('the timeline keeps what its budget holds, and three frames at least', () => {
  expect([phone, laptop].map((budget) => frameCapacity(large(1024), budget))).toEqual([3, 7]);
});
