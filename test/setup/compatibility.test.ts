// Links in slides and course pages must keep giving the same bits. Add to the fixture; change it only to correct a wrong result.
import { expect, test } from 'vitest';
import pinned from '../fixtures/version-1-links.json';
import { solve } from '../support';

test.each(pinned)('$link', ({ link, steps, digest }) => {
  const result = solve(link);
  expect({ steps: result.steps, digest: result.digest() }).toEqual({ steps, digest });
});
