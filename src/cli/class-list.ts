/** `--links FILE`: a class's links, and the options that choose its columns. */
import { isUtf8 } from 'node:buffer';
import { columnLabels, describeColumns, type ListedLink, listedLinks, openLinkList } from '../score/link-list';
import { indexNamed, readInput } from './input-files';
import { loadLessonReader } from './link-argument';
import { UsageError } from './usage-error';

export const COLUMN_OPTIONS = ['link-column', 'name-column'] as const;
export type ColumnOptions = Partial<Record<(typeof COLUMN_OPTIONS)[number], string>>;

/** Says on standard error what was taken from the file. */
export async function readClassList(path: string, options: ColumnOptions): Promise<ListedLink[]> {
  const layout = readInput('--links', path, (bytes) => {
    // UTF-16 is known by its zeros.
    if (!isUtf8(bytes) && !bytes.includes(0))
      console.error(
        `${path} is not in UTF-8, so names are read as Western European. If they look wrong, save it as UTF-8.`,
      );
    return openLinkList(bytes);
  });
  const labels = columnLabels(layout);
  const { 'link-column': link, 'name-column': names } = options;
  const choice = {
    link: link === undefined ? undefined : indexNamed('link-column', link, labels),
    // A heading may have commas of its own.
    names: (names && labels.includes(names) ? [names] : names?.split(','))?.map((name) =>
      indexNamed('name-column', name.trim(), labels),
    ),
  };
  const listed = listedLinks(layout, await loadLessonReader(), choice);
  if (listed.length === 0) throw new UsageError(`--links ${path} holds no links. Put one on each line.`);
  const columns = describeColumns(layout, choice);
  if (columns) console.error(`${path}: ${columns} --link-column and --name-column choose others.`);
  return listed;
}
