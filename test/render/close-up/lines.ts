import { stillLineOf } from '../../../src/playback/still';
import { composePicture, lineRequest } from '../../../src/render/close-up/picture';
import { readLink } from '../../../src/setup/link/read-link';

/** The close-up of a link, as the page composes it. */
export function pictureOf(link, size = { width: 1366, height: 600 }) {
  const setup = readLink(link);
  if (setup.complaints.length > 0) throw new Error(setup.complaints[0]);
  const { problem, panels } = setup.experiment;
  const lines = panels.map((method) => stillLineOf(problem, method, setup.view.startAt, lineRequest(setup)));
  return composePicture(setup, lines, size, 14);
}

export const plotOf = (link) => pictureOf(link).panels[0].plots[0];
