/** Makes a release of its own from a built page and a course, so that browsers store the course with the page. */
import { createHash } from 'node:crypto';
import { COURSE_META, HASHED_FOLDER, listOf, metaElement, RELEASE_META } from './release';

/** By their paths in the page's folder, with forward slashes. */
export type Files = ReadonlyMap<string, string | Uint8Array>;

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 12);
const textOf = (content: string | Uint8Array = ''): string => Buffer.from(content).toString();

/** The page comes last, so that it never names a file that has not been written. */
export function withCourse(built: Files, sources: readonly string[]): Files {
  const page = textOf(built.get('index.html'));
  const [, base] = new RegExp(metaElement(RELEASE_META, '(\\w+)')).exec(page) ?? [];
  if (!base) throw new Error('The page has not been built. Run “npm run build”.');
  // A module, since a tab without a service worker can hold only what it can import.
  const course = `export default ${JSON.stringify(sources)};\n`;
  const [courseFile, release] = [`${HASHED_FOLDER}course-${hashOf(course)}.js`, hashOf(base + course)];
  const [first, ...rest] = JSON.parse(textOf(built.get(listOf(base)))) as string[];
  const metas = `${metaElement(RELEASE_META, release)}\n    ${metaElement(COURSE_META, courseFile)}`;
  return new Map([
    ...[...built].filter(([path]) => path !== 'index.html' && path !== listOf(base)),
    [courseFile, course],
    [listOf(release), JSON.stringify([first, courseFile, ...rest])],
    ['index.html', page.replace(metaElement(RELEASE_META, base), metas)],
  ]);
}
