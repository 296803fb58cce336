import fc from 'fast-check';
import { expect, test } from 'vitest';
import { REACHED } from '../../src/playground/step-phase';
import { readLink } from '../../src/setup/link/read-link';
import { writeLink } from '../../src/setup/link/write-link';
import { PACKED, SLIDES, stepLink, Tab } from './tab';

const SMALL = 'nx=16&tEnd=0.05';
const PLAIN = 'goOn goOn goOn goBack togglePlay restart undo redo addPanel flipPanels toggleBlank resetZoom'.split(' ');

const action = fc.oneof(
  { weight: 2, arbitrary: fc.constantFrom(...PLAIN).map((name) => [name]) },
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      ['closeLesson'],
      ['openLesson', 'step-1', `text=${PACKED}`],
      ['openLesson', 'step-3', `text=${PACKED}`],
      ['openLink', `case=lax&${SMALL}&paused=on&startAt=0.03`],
      ['openLesson', 'title', SLIDES],
      ['openLesson', 'quiz', SLIDES],
      ['guess', 1],
      ['step', 1],
      ['step', -1],
      ['seek', 0],
      ['seek', 0.03],
      ['changeProblem', { nx: 20 }],
      ['changeNumerics', { shockCut: 0.2 }],
      ['changeNumerics', { scheme: 'muscl' }, 0],
      ['switchNumerics', { flux: 'hll' }, 0],
      ['switchNumerics', { cfl: 0.4 }, 0],
      ['removePanel', 1],
      ['changePanelGrid', { nx: 32 }, 0],
      ['zoomBy', 2],
      ['setView', { field: 'velocity' }],
      ['setView', { theme: 'light' }],
      ['setView', { dock: 'scheme' }],
      ['closeDock'],
      ['inspectFace', [0, 3, 0, 0]],
      ['travel', -1],
      ['travel', 1],
    ),
  },
);
/** From within one answer of a worker, to long enough for the address to follow. */
const wait = fc.constantFrom(0, 1, 3, 60, 400);

const shownOf = ({ experiment, view, lesson, run }) => ({
  link: run.phase === 'no-simulation' ? view.theme : writeLink(experiment, { ...view, paused: false, startAt: 0 }),
  step: lesson?.stop.step.title,
  progress: lesson?.stop.step.answer && [REACHED[lesson.phase], lesson.guess],
  detour: lesson?.detour,
});
const statesOf = ({ run }) => run.shown?.panels.map(({ steps, time, digest }) => [steps, time, digest]);

test('whatever is done, each action is one change, and the address reproduces what is on show', async () => {
  const start = fc.constantFrom(`case=sod&${SMALL}`, stepLink(1), stepLink(3));
  const property = fc.asyncProperty(
    start,
    fc.array(fc.tuple(action, wait), { maxLength: 14, size: 'max' }),
    async (link, moves) => {
      const tab = await Tab.open(link);
      let changes = 0;
      tab.page.subscribe(() => changes++);
      for (const [[name, ...values], milliseconds] of moves) {
        changes = 0;
        (name === 'travel' ? tab : tab.page)[name](...values);
        expect(changes).toBeLessThanOrEqual(1);
        await tab.clock.pass(milliseconds);
      }
      await tab.do('pause');
      expect(tab.state.run.phase).toMatch(/paused|ended|no-simulation/);
      if (!tab.state.lesson) expect(tab.machine.alive).toBe(1);

      // A step that was only waiting to reveal its answer opens with it.
      if (tab.state.lesson?.phase === 'reveals') await tab.do('play');
      const again = await tab.reload();
      expect(readLink(tab.address).complaints).toEqual([]);
      expect(shownOf(again.state)).toEqual(shownOf(tab.state));
      if (tab.state.lesson) expect(statesOf(again.state)).toEqual(statesOf(tab.state));

      for (const either of [tab, again]) if (either.state.run.phase !== 'ended') await either.do('play');
      expect(statesOf(again.state)).toEqual(statesOf(tab.state));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
