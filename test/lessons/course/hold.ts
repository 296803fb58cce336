// Holds each step against its own link: its answer key, what it says of a result, and its pointers.
import { expect, test, vi } from 'vitest';
import { dimensionOf } from '../../../src/cases/problem';
import { asks } from '../../../src/lessons/lesson';
import { setupOf } from '../../../src/lessons/stops';
import { stillLineOf } from '../../../src/playback/still';
import { composePicture, lineRequest, paintPicture } from '../../../src/render/close-up/picture';
import { showsCloseUp } from '../../../src/setup/model/close-up';
import { onCurve, spotOf } from './features';
import { solvePanels } from './runs';

/** The close-up, and the features that painting it finds in each panel. */
function closeUpOf(setup) {
  const { problem, panels } = setup.experiment;
  const lines = panels.map((method) => stillLineOf(problem, method, setup.view.startAt, lineRequest(setup)));
  const picture = composePicture(setup, lines, { width: 1366, height: 480 }, 18);
  const blank = () => new Proxy({ width: 40 }, { get: (own, key) => own[key] ?? blank });
  for (const name of ['Path2D', 'OffscreenCanvas']) vi.stubGlobal(name, new Proxy(Object, { construct: blank }));
  const image = (_, [width, height]) => ({ data: new Uint8ClampedArray(4 * width * height) });
  vi.stubGlobal('ImageData', new Proxy(Object, { construct: image }));
  const features = paintPicture(blank(), picture, 'dark');
  vi.unstubAllGlobals();
  return picture.panels.map(({ specimen, plots }, panel) => ({ specimen, plot: plots[0], features: features[panel] }));
}

function isOnItsFeature({ label, place }, panels, setup, pointed) {
  const { experiment, view } = setup;
  if (place?.feature) return panels[place.panel].features.has(place.feature);
  if (!place) return pointed[label](view);
  if (showsCloseUp(setup)) return pointed[label]({ ...panels[place.panel], ...place });
  const spot = spotOf(panels[place.panel], view, place);
  const [low, high] = view.range ?? [-Infinity, Infinity];
  const isOnShow = dimensionOf(experiment.problem) > 1 || (onCurve(spot) && place.y > low && place.y < high);
  return isOnShow && pointed[label](spot);
}

/**
 * `checks` has an entry for each step that asks or points. Its `says` takes the panels, as runs or as close-ups, and asserts
 * what the step states. For a question it returns whether they bear out each option. Its `points` has a test for each label.
 */
export function holdSteps(lessons, checks) {
  const steps = lessons.flatMap((lesson) => lesson.steps);

  test('every question and every pointer has a check', () => {
    const checked = steps.filter((step) => asks(step) || step.pointers.length > 0);
    expect(Object.keys(checks)).toEqual(checked.map(({ name }) => name));
  });

  test.each(steps.filter(({ name }) => name in checks))('$name', async (step) => {
    const setup = setupOf(step, true);
    const panels = showsCloseUp(setup) ? closeUpOf(setup) : solvePanels(setup.experiment);
    const { says, points } = checks[step.name];
    const astray = step.pointers.filter((pointer) => !isOnItsFeature(pointer, panels, setup, points));
    expect.soft(astray).toEqual([]);
    const { options, right } = step.question ?? {};
    expect(await says?.(panels)).toEqual(options?.map((_, index) => index === right));
  });
}

export const chart =
  (name) =>
  ({ dock, charts }) =>
    dock === 'charts' && charts.includes(name);
export const docked =
  (name) =>
  ({ dock }) =>
    dock === name;
