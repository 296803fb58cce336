import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

/** A folder imports only from itself and from those before it. */
const ORDER =
  'simd formula numerics solver cases setup fields export tables pool playback score lessons render playground offline ui cli'.split(
    ' ',
  );

const IMPORT = /(?:from |import\(|import )'(\.[^']*)'/g;
const folderOf = (path) => relative('src', path).split(sep)[0];

test('the order names every folder', () => {
  expect(readdirSync('src').toSorted()).toEqual(ORDER.toSorted());
});

test.each(ORDER)('%s imports from no later folder', (folder) => {
  const later = ORDER.slice(ORDER.indexOf(folder) + 1);
  const offences = readdirSync(join('src', folder), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join('src', folder, name))
    .flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(IMPORT)]
        .filter(([, path]) => later.includes(folderOf(join(dirname(file), path))))
        .map(([, path]) => `${file} imports ${path}`),
    );
  expect(offences).toEqual([]);
});
