import { expect, test } from 'vitest';
import { sliceRequest } from '../../src/fields/slice-request';
import { Run } from '../../src/playback/run';
import { stillOf } from '../../src/playback/still';
import { readLink } from '../../src/setup/link/read-link';
import { TestMachine } from './test-machine';

test.each([
  ['case=sod&nx=30&scheme=mig-s', 0.07],
  ['case=kelvin-helmholtz&nx=16&tEnd=0.1&scheme=mig-s', 0.1],
])('a still of %s is what the page shows at t = %d', async (link, time) => {
  const { experiment, view } = readLink(link);
  const [machine, request] = [new TestMachine(), sliceRequest(experiment.problem, view)];
  const run = new Run(experiment, machine, { startAt: time, paused: true, onChange() {} });
  await machine.clock.runOut();
  const slices = run.slices(run.status.shown, request);
  await machine.clock.runOut();

  const { states, slice } = stillOf(experiment.problem, experiment.panels[0], time, request);
  expect(states.at(-1).steps).toBe(run.status.shown.panels[0].steps);
  // So short a run has a state for each of its steps, and its charts are no straight lines.
  expect(new Set(states.map(({ steps }) => steps)).size).toBe(states.at(-1).steps + 1);
  expect(slice.field).toEqual((await slices)[0].field);
});
