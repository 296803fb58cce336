import { readFileSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { BadLesson } from '../lessons/lesson';
import { withoutUnusedPictures } from '../lessons/picture-data';
import { publishedCourse } from '../lessons/published-course';
import { readLesson, textOfFile } from '../lessons/read-lesson';
import { withCourse } from '../offline/with-course';
import { readArguments } from './arguments';
import { readInput } from './input-files';
import { PAGE_FOLDER } from './page-folder';
import { filesIn, writeSite } from './publish-folder';
import { UsageError } from './usage-error';

async function sourceOf(path: string): Promise<string> {
  try {
    const text = await textOfFile(
      readInput('The lesson', path, (bytes) => new Blob([bytes as Uint8Array<ArrayBuffer>])),
    );
    // Read before anything is taken out, so that a fault has the file's own line.
    readLesson(text);
    return withoutUnusedPictures(text);
  } catch (error) {
    throw error instanceof BadLesson ? new UsageError(`${path}: ${error.message}`) : error;
  }
}

/** `shockscope publish`. It prints one line of JSON for each lesson, with its link. */
export async function publish(words: readonly string[]): Promise<number> {
  const { positionals, options } = readArguments(words, ['out']);
  if (positionals.length === 0 || !options.out)
    throw new UsageError('publish takes lessons and a folder, as in: shockscope publish shocks.md waves.md --out site');
  const fromPage = relative(PAGE_FOLDER, options.out);
  if (!fromPage.startsWith('..') && !isAbsolute(fromPage))
    throw new UsageError(`--out ${options.out} is in Shockscope’s own page. Name a folder elsewhere.`);
  const sources: string[] = [];
  for (const path of positionals) sources.push(await sourceOf(path));

  const built = new Map(filesIn(PAGE_FOLDER).map((path) => [path, readFileSync(join(PAGE_FOLDER, path))]));
  await writeSite(options.out, withCourse(built, sources), positionals);
  for (const [index, { title, minutes, steps }] of publishedCourse(sources).entries())
    console.log(
      JSON.stringify({
        file: positionals[index],
        title,
        minutes,
        link: `?lesson=${steps[0].name}`,
        steps: steps.map(({ name }) => name),
      }),
    );
  console.error(`Copy ${options.out} to any static host, and put a link after its address.`);
  return 0;
}
