import { parseArgs } from 'node:util';
import { closest } from 'fastest-levenshtein';
import { type Codec, listOfWords, readValue } from '../setup/link/codecs';
import { quote } from '../setup/link/link-reader';
import { UsageError } from './usage-error';

export interface Arguments<Name extends string> {
  readonly positionals: readonly string[];
  readonly options: Partial<Record<Name, string>>;
}

/** Splits a command's words. Every option takes a value. */
export function readArguments<const Name extends string>(
  words: readonly string[],
  names: readonly Name[],
): Arguments<Name> {
  const options = Object.fromEntries(names.map((name) => [name, { type: 'string' as const }]));
  const { tokens, values, positionals } = parseArgs({ args: [...words], options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!(names as readonly string[]).includes(token.name)) {
      const known = names.map((name) => `--${name}`);
      throw new UsageError(
        `${quote(token.rawName)} is not an option here. ${known.length > 0 ? `Did you mean ${closest(token.rawName, known)}? Use ${listOfWords(known)}.` : 'There are none.'}`,
      );
    }
    if (!token.value || token.value.startsWith('--')) throw new UsageError(`${token.rawName} needs a value.`);
  }
  return { positionals, options: values as Partial<Record<Name, string>> };
}

export function optionValue<T>(name: string, text: string | undefined, codec: Codec<T>): T | undefined {
  return text === undefined ? undefined : readValue(codec, text, `--${name} ${quote(text)}`, UsageError);
}
