/** Takes the marks of pictures, `![caption][name]`, out of a step's lines. The slide then gives the pictures a place of their own. */
import { quote } from '../setup/link/link-reader';
import { CODE_SPAN, type Line } from './blocks';
import { BadLesson, type Picture } from './lesson';
import type { PictureData } from './picture-data';

/** Code, TeX and escapes come first, since a mark inside them is none. */
const MARK = new RegExp(
  String.raw`${CODE_SPAN}|\$[^$\s][^$]*\$|\\.|!\[(?<caption>(?:[^[\]]|\[[^[\]]*\])*)\](?:\[(?<name>[^[\]]*)\]|\((?<address>[^()]*)\))`,
  'g',
);

export const pictureMark = (name: string): string => `![][${name}]`;

/** Replaces each mark of a picture in a line. */
export const replaceMarks = (text: string, replace: (mark: string, parts: Record<string, string>) => string): string =>
  text.replace(MARK, (mark, ...rest) => (mark.startsWith('!') ? replace(mark, rest.at(-1)) : mark));

/** Throws `BadLesson`. */
export function takePictures(
  lines: readonly Line[],
  data: PictureData,
): { lines: Line[]; pictures: Omit<Picture, 'part'>[] } {
  const pictures: Omit<Picture, 'part'>[] = [];
  const take = (line: Line): string =>
    replaceMarks(line.text, (_, { caption, name, address }) => {
      const found = address === undefined ? data.get((name || caption).trim().toLowerCase()) : undefined;
      if (!found)
        throw new BadLesson(
          `The picture “${quote(address ?? (name || caption))}” is not in this lesson, and a lesson loads nothing from elsewhere. Paste or drop it into the editor.`,
          line.number,
        );
      pictures.push({ caption: caption.trim(), address: found });
      return '';
    });
  return { lines: lines.map((line) => (line.isCode ? line : { ...line, text: take(line) })), pictures };
}
