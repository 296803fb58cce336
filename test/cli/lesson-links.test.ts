import { expect, test } from 'vitest';
import { stopOf } from '../../src/lessons/linked-lesson';
import { packLesson } from '../../src/lessons/packing';
import { setupOf } from '../../src/lessons/stops';
import { writeLink } from '../../src/setup/link/write-link';
import { MAX_LINK_LENGTH } from '../../src/setup/model/limits';
import { shockscope } from './command';

const digestsOf = async (link) => (await shockscope('run', link, '--steps', '2')).panels.map(({ digest }) => digest);

test('a step’s name or number solves what the page opens', async () => {
  const opened = writeLink(setupOf(stopOf('own-sensor').step, false).experiment);
  const [right, ...others] = await Promise.all([opened, 'lesson=own-sensor', '?v=1&lesson=5:1'].map(digestsOf));
  expect([opened, right.length > 0]).toEqual([expect.stringContaining('case=contact'), true]);
  expect(others).toEqual([right, right]);
});

test('a sweep takes its step from the lesson in the link, however long that is', async () => {
  const words = Array.from({ length: 3000 }, (_, k) => (k ** 3).toString(36)).join(' ');
  const packed = packLesson(`# T\n## A\nLink: case=lax&vary=nx:20:40:3\n${words}`);
  expect(packed.length).toBeGreaterThan(MAX_LINK_LENGTH);
  const { stdout } = await shockscope('sweep', `?lesson=step-1&vary=nx:50:60:2#text=${packed}`, '--print', 'links');
  expect(stdout).toMatch(/^.*case=lax.*nx=50.*\n.*case=lax.*nx=60.*\n$/);
});

test('a step that is not there is bad input, and one with settings beside it is not passed over in silence', async () => {
  const [missing, mixed] = await Promise.all([
    shockscope('run', 'lesson=none'),
    shockscope('run', 'lesson=own-sensor&nx=16', '--steps', '0'),
  ]);
  expect(missing).toMatchObject({ code: 2, stderr: 'There is no lesson=none.\n' });
  expect(mixed).toMatchObject({ code: 0, stderr: expect.stringContaining('not the experiment of lesson=own-sensor') });
});
