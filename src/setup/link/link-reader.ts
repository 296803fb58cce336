import { PANEL_LETTERS } from '../model/limits';
import { BadValue, type Codec, nearestOption, number, simplify } from './codecs';
import type { Entry } from './query';

/** A key taken apart: `b.contactCut@0.3` sets `contactCut` for panel 1 from t = 0.3. */
export interface ParsedKey {
  readonly name: string;
  readonly panel?: number;
  readonly time?: number;
  readonly entries: Entry[];
}

const SWITCH_TIME = number(0, 1e4);
const LONGEST_QUOTE = 60;

export function quote(text: string): string {
  const visible = text.replace(/\p{Cc}/gu, '?');
  return visible.length > LONGEST_QUOTE ? `${visible.slice(0, LONGEST_QUOTE)}…` : visible;
}

/** A web form writes spaces as plus signs. No formula is valid both ways with two meanings, so either reading will do. */
function readVerbatim<T>({ verbatim, formEncoded }: Entry, codec: Codec<T>): T {
  try {
    return codec.read(verbatim);
  } catch (error) {
    try {
      return codec.read(formEncoded);
    } catch {
      throw error;
    }
  }
}

/** Hands out a link's values one key at a time, and collects what is wrong with them. */
export class LinkReader {
  readonly complaints: string[] = [];
  private readonly unread = new Map<string, ParsedKey>();

  constructor(
    entries: readonly Entry[],
    private readonly knownNames: readonly string[],
  ) {
    for (const entry of entries) this.file(entry);
  }

  /** The settings not yet read. */
  get settings(): ParsedKey[] {
    return [...this.unread.values()];
  }

  /** The value of a key without a panel or a time, if it is given and good. */
  take<T>(name: string, codec: Codec<T>): T | undefined {
    const setting = this.settings.find(
      (candidate) => candidate.name === name && candidate.panel === undefined && candidate.time === undefined,
    );
    return setting && this.read(setting, codec);
  }

  read<T>(setting: ParsedKey, codec: Codec<T>): T | undefined {
    this.drop(setting);
    const values = setting.entries.flatMap((entry) => {
      const { key, [codec.isVerbatim ? 'verbatim' : 'text']: text } = entry;
      try {
        return [codec.isVerbatim ? readVerbatim(entry, codec) : codec.read(text)];
      } catch (error) {
        if (!(error instanceof BadValue)) throw error;
        this.complaints.push(
          `${quote(key)}=${quote(text)} ${text === '' ? 'has no value' : error.message}. ${(text !== '' && error.advice) || `Use ${codec.allowed}.`}`,
        );
        return [];
      }
    });
    const distinct = [...new Set(values.map(codec.write))];
    if (distinct.length <= 1) return values[0];
    this.complaints.push(
      `${quote(setting.entries[0].key)} is given more than once, as ${distinct.join(' and ')}. Keep one.`,
    );
    return undefined;
  }

  refuse(setting: ParsedKey, reason: string): void {
    this.drop(setting);
    this.complaints.push(`${quote(setting.entries[0].key)} ${reason}`);
  }

  private drop(setting: ParsedKey): void {
    for (const [id, candidate] of this.unread) if (candidate === setting) this.unread.delete(id);
  }

  private file(entry: Entry): void {
    const [, letter, written, timeText] = /^(?:([a-z])\s*\.)?([^@]*)(?:@(.*))?$/is.exec(entry.key) as RegExpExecArray;
    const name = this.knownNames.find((known) => simplify(known) === simplify(written));
    if (!name) {
      this.complaints.push(`“${quote(entry.key)}” is not a known key. ${this.suggest(written)}`);
      return;
    }
    const panel =
      letter === undefined ? undefined : letter.toLowerCase().charCodeAt(0) - PANEL_LETTERS[0].charCodeAt(0);
    const time =
      timeText === undefined
        ? undefined
        : this.read(
            {
              name,
              entries: [
                { key: `The time in ${written}@time`, text: timeText, verbatim: timeText, formEncoded: timeText },
              ],
            },
            SWITCH_TIME,
          );
    if (timeText !== undefined && time === undefined) return;
    const id = `${panel}.${name}@${time}`;
    const setting = this.unread.get(id) ?? { name, panel, time, entries: [] };
    setting.entries.push(entry);
    this.unread.set(id, setting);
  }

  private suggest(written: string): string {
    const { option, isNear } = nearestOption(written, this.knownNames);
    return isNear ? `Did you mean ${option}?` : `The nearest is ${option}.`;
  }
}
