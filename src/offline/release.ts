/** What the build, the page and the service worker agree on. A release is one build, and its id is a hash of its files. */

/** The `<meta>` element that gives the page's release. */
export const RELEASE_META = 'shockscope-release';

/** The one that names the file of a published course. */
export const COURSE_META = 'shockscope-course';

export const metaElement = (name: string, content: string): string => `<meta name="${name}" content="${content}" />`;

/** The files in this folder are named by their content, so that releases never confuse them. */
export const HASHED_FOLDER = 'assets/';

/** Lists the files of a release, the most needed first. */
export const listOf = (release: string): string => `${HASHED_FOLDER}release-${release}.json`;

/** Other projects may share the origin, as on GitHub Pages, so a cache is named by the page's folder and then its release. */
export const cachePrefix = (home: string): string => `shockscope ${home} `;

/** The page asks its service worker to serve it, or says that its release is whole in this cache. */
export type PageMessage = 'claim' | { readonly stored: string };
