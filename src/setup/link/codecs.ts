/** How one value is read from a link or a field, and written back. */
import { closest, distance } from 'fastest-levenshtein';
import { BadFormula } from '../../formula/syntax';

export class BadValue extends Error {
  constructor(
    message: string,
    /** What would be right, if that is known better than from what the key allows. */
    readonly advice?: string,
  ) {
    super(message);
  }
}

/** Reads a formula, and turns its fault into one of the value. */
export function readingFormula<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof BadFormula
      ? new BadValue(`has a fault at character ${error.from + 1}`, error.message)
      : error;
  }
}

export interface Codec<T> {
  /** What may be given, as the end of a sentence that starts "Use". */
  readonly allowed: string;
  /** Plus signs and a final bracket are part of the value, as in a formula. */
  readonly isVerbatim?: boolean;
  /** Throws `BadValue`. */
  read(text: string): T;
  write(value: T): string;
}

/** Reads a value, or throws a `Fault` whose message is whole sentences. They start with `subject`, which names the text. */
export function readValue<T>(
  codec: Codec<T>,
  text: string,
  subject: string,
  Fault: new (message: string) => Error = BadValue,
): T {
  try {
    return codec.read(text);
  } catch (error) {
    throw error instanceof BadValue ? new Fault(`${subject} ${error.message}. Use ${codec.allowed}.`) : error;
  }
}

/** Reads one part of a longer value. Its fault becomes that of the whole, and names the part as `quoted`. */
export function readPart<T>(codec: Codec<T>, text: string, quoted: string): T {
  try {
    return codec.read(text);
  } catch (error) {
    throw new BadValue(`has “${quoted}”, which ${(error as BadValue).message}`);
  }
}

/** Letter case, spaces, dashes and underscores carry no meaning in a key or an id. */
export const simplify = (text: string): string => text.toLowerCase().replace(/[\s_\-‐-―−]/g, '');

export const listOfWords = (words: readonly string[], conjunction = 'or'): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} ${conjunction} ${words[words.length - 1]}` : words.join('');

/** The option that is spelt most like a text, and whether a slip of the fingers would explain the difference. */
export function nearestOption(text: string, options: readonly string[]): { option: string; isNear: boolean } {
  const [wanted, simple] = [simplify(text), options.map(simplify)];
  const nearest = closest(wanted, simple);
  return { option: options[simple.indexOf(nearest)], isNear: distance(wanted, nearest) < Math.min(3, wanted.length) };
}

function likelyMeant(text: string, options: readonly string[]): string {
  const { option, isNear } = nearestOption(text, options);
  return isNear ? ` (did you mean ${option}?)` : '';
}

export function choice<const T extends string>(options: readonly T[]): Codec<T> & { readonly options: readonly T[] } {
  return {
    options,
    allowed: listOfWords(options),
    read(text) {
      const found = options.find((option) => simplify(option) === simplify(text));
      if (!found) throw new BadValue(`is not known${likelyMeant(text, options)}`);
      return found;
    },
    write: (value) => value,
  };
}

const SWITCH_WORDS = new Map([
  ['true', 'on'],
  ['yes', 'on'],
  ['1', 'on'],
  ['false', 'off'],
  ['no', 'off'],
  ['0', 'off'],
]);
const plainSwitch = choice(['on', 'off']);
export const onOff: typeof plainSwitch = {
  ...plainSwitch,
  read: (text) => plainSwitch.read(SWITCH_WORDS.get(simplify(text)) ?? text),
};

export const flag: Codec<boolean> = {
  allowed: onOff.allowed,
  read: (text) => onOff.read(text) === 'on',
  write: (value) => (value ? 'on' : 'off'),
};

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}([, ]\d{3})+(\.\d+)?$/;

/** Every number that a text may mean: "1,250" has two. */
function readings(text: string): number[] {
  // In a link, the plus of "1e+3" arrives as a space.
  const tidy = text
    .trim()
    .toLowerCase()
    .replace(/−/g, '-')
    .replace(/\s/g, ' ')
    .replace(/e (?=\d)/, 'e+');
  const parts = tidy.split('/');
  if (parts.length === 2) return readings(parts[0]).flatMap((top) => readings(parts[1]).map((bottom) => top / bottom));
  const withPoint = tidy.replace(',', '.');
  return [
    ...(DECIMAL.test(withPoint) ? [Number(withPoint)] : []),
    ...(GROUPED.test(tidy) ? [Number(tidy.replace(/[, ]/g, ''))] : []),
  ];
}

function writeNumber(value: number): string {
  if (value === 5 / 3) return '5/3';
  return Math.abs(value) >= 1e6 && Number(value.toPrecision(3)) === value
    ? value.toExponential().replace('+', '')
    : String(value).replace('+', '');
}

function numeric(kind: string, least: number, most: number, fits: (value: number) => boolean): Codec<number> {
  return {
    allowed: `${kind} from ${writeNumber(least)} to ${writeNumber(most)}`,
    read(text) {
      const all = readings(text);
      if (all.length === 0) throw new BadValue('is not a number');
      const valid = all.filter((value) => value >= least && value <= most && fits(value));
      if (valid.length > 1) throw new BadValue(`is ambiguous: it may mean ${listOfWords(valid.map(writeNumber))}`);
      if (valid.length === 0) throw new BadValue(all.some(fits) ? 'is out of range' : 'is not a whole number');
      return valid[0] + 0;
    },
    write: writeNumber,
  };
}

export const number = (least: number, most: number): Codec<number> => numeric('a number', least, most, () => true);
export const integer = (least: number, most: number): Codec<number> =>
  numeric('a whole number', least, most, Number.isInteger);

/** Words, separated by commas. */
export function list<T>(item: Codec<T>, least: number, most: number): Codec<readonly T[]> {
  return {
    allowed: `${least === most ? least : `${least} to ${most}`} of ${item.allowed}, separated by commas`,
    read(text) {
      const parts = text.split(/[,;]/).filter((part) => part.trim() !== '');
      if (parts.length < least || parts.length > most)
        throw new BadValue(`has ${parts.length} ${parts.length === 1 ? 'entry' : 'entries'}`);
      return parts.map((part) => (parts.length > 1 ? readPart(item, part, part.trim()) : item.read(part)));
    },
    write: (values) => values.map(item.write).join(','),
  };
}

/** Numbers, separated by colons, since a comma may be a decimal one. */
export function tuple(names: readonly string[], item: Codec<number>): Codec<readonly number[]> {
  return {
    allowed: `${names.join(':')}, each ${item.allowed}`,
    read(text) {
      const parts = text.split(':');
      if (parts.length !== names.length) throw new BadValue(`does not have ${names.length} parts`);
      return parts.map(item.read);
    },
    write: (values) => values.map(item.write).join(':'),
  };
}
