/** The pictures that a lesson's file carries, as Markdown's link definitions: `[name]: data:image/webp;base64,…`. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { versionOf } from './front-matter';
import { MAX_PICTURE_BYTES, PICTURES_SINCE, tooManyPictureBytes } from './lesson';

/** Each picture's `data:` address, by its name in small letters. */
export type PictureData = ReadonlyMap<string, string>;

/** A lesson's text in two parts. An editor shows only the words. */
export interface Separated {
  readonly words: string;
  readonly data: PictureData;
}

/** Only pixels: an SVG could hold a script, or name other files. */
const ADDRESS = String.raw`<?(data:image/(?:png|jpeg|webp|gif);base64,[A-Za-z\d+/=]+)>?`;
const DEFINITION = new RegExp(String.raw`^ {0,3}\[([^[\]\n]{1,100})\]:[ \t]*${ADDRESS}[ \t]*$`, 'gm');
const IN_PLACE = new RegExp(String.raw`\]\(${ADDRESS}\)`, 'g');
/** It keeps the pictures out of an editor even while the line with the version is deleted. */
const DIVIDER = '\n\n<!-- The pictures of this lesson follow. -->\n';

/** From the content, so that steps can be copied between lessons without a clash. */
export const pictureName = (address: string): string =>
  `picture-${bytesToHex(sha256(utf8ToBytes(address))).slice(0, 6)}`;

/** The words keep their line numbers. The text must have plain line ends. */
export function separated(text: string): Separated {
  const data = new Map<string, string>();
  if (!text.includes(DIVIDER) && versionOf(text) < PICTURES_SINCE) return { words: text, data };
  const words = text
    .replace(DEFINITION, (_, name: string, address: string) => {
      data.set(name.trim().toLowerCase(), address);
      return '';
    })
    .replace(IN_PLACE, (_, address: string) => {
      const name = pictureName(address);
      data.set(name, address);
      return `][${name}]`;
    });
  const end = words.lastIndexOf(DIVIDER);
  return { words: end >= 0 && !words.slice(end + DIVIDER.length).trim() ? words.slice(0, end) : words, data };
}

export const joined = ({ words, data }: Separated): string =>
  data.size === 0 ? words : words + DIVIDER + Array.from(data, ([name, address]) => `[${name}]: ${address}\n`).join('');

export const sizeOf = (data: PictureData): number => [...data.values()].reduce((sum, { length }) => sum + length, 0);

/** The pictures that these words name, even in a comment. */
export function namedIn(words: string, data: PictureData): PictureData {
  const small = words.toLowerCase();
  return new Map([...data].filter(([name]) => small.includes(`[${name}]`)));
}

/** The text as it leaves the browser. A draft keeps deleted pictures, for undo, and nobody else should get them. */
export function withoutUnusedPictures(text: string): string {
  const { words, data } = separated(text);
  return joined({ words, data: namedIn(words, data) });
}

/** The text with other words. It keeps its pictures, and gains any that the words spell out. */
export function withWords(text: string, typed: string): string {
  const { words, data } = separated(typed);
  return joined({ words, data: new Map([...separated(text).data, ...data]) });
}

/** The text with one more picture to name. Deleted ones give way to it. Throws `BadLesson`. */
export function withPicture(text: string, address: string): string {
  const { words, data } = separated(text);
  const kept = [data, namedIn(words, data)]
    .map((some) => new Map(some).set(pictureName(address), address))
    .find((some) => sizeOf(some) <= MAX_PICTURE_BYTES);
  if (!kept) throw tooManyPictureBytes();
  return joined({ words, data: kept });
}
