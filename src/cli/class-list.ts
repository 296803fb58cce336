/** `--links FILE`: a class's links, and the options that choose its columns. */

import {
  columnLabels,
  describeColumns,
  encodingDoubt,
  type ListedLink,
  listedLinks,
  openLinkList,
} from '../score/link-list';
import { quote } from '../setup/link/link-reader';
import { indexNamed, readInput } from './input-files';
import { loadLessonReader } from './link-argument';
import { UsageError } from './usage-error';

export const COLUMN_OPTIONS = ['link-column', 'name-column'] as const;
export type ColumnOptions = Partial<Record<(typeof COLUMN_OPTIONS)[number], string>>;

export interface ClassList {
  readonly listed: readonly ListedLink[];
  readonly hasColumns: boolean;
}

/** Says on standard error what was taken from the file, and names each bad line. */
export async function readClassList(path: string, options: ColumnOptions): Promise<ClassList> {
  const layout = readInput('--links', path, (bytes) => {
    const doubt = encodingDoubt(bytes);
    if (doubt) console.error(`${path} ${doubt}`);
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
  for (const { line, name, experiment, complaints } of listed)
    if (!experiment)
      console.error(`${path}, line ${line}${name && ` (${quote(name)})`} is left out. ${complaints.join(' ')}`);
  return { listed, hasColumns: columns !== undefined };
}
