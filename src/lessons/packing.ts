/** A lesson's text in the fragment of a link: deflated, in Base64 for addresses. */
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { BadLesson, MAX_LESSON_BYTES, tooLarge } from './lesson';

/** Deflate shrinks at most about a thousandfold, so one piece unpacks to a megabyte at most. */
const PIECE_BYTES = 1024;

export const fitsInLink = (text: string): boolean => strToU8(text).length <= MAX_LESSON_BYTES;

export const packLesson = (text: string): string =>
  btoa(strFromU8(deflateSync(strToU8(text), { level: 9 }), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

/** Throws `BadLesson`, and stops as soon as the text has grown too large. */
export function unpackLesson(packed: string): string {
  if (packed.length > 2 * MAX_LESSON_BYTES) throw tooLarge();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  const inflater = new Inflate((piece, isLast) => {
    size += piece.length;
    if (size > MAX_LESSON_BYTES) throw tooLarge();
    text += decoder.decode(piece, { stream: !isLast });
  });
  try {
    const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    for (let at = 0; at < bytes.length; at += PIECE_BYTES)
      inflater.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
  } catch (error) {
    throw error instanceof BadLesson
      ? error
      : new BadLesson('The lesson in this link is cut short or damaged. Ask for the link again, or for the file.');
  }
  return text;
}
