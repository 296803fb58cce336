import { PANEL_LETTERS } from '../model/limits';
import { BadValue, type Codec, nearestOption, number, simplify } from './codecs';
import { orFault } from './or-fault';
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
const spellingsOf = ({ text, verbatim, formEncoded }: Entry, isVerbatim = false): string[] =>
  isVerbatim ? [verbatim, formEncoded] : [text];

/** Hands out a link's values one key at a time, and collects what is wrong with them. */
export class LinkReader {
  readonly complaints: string[] = [];
  private readonly unread = new Set<ParsedKey>();

  constructor(
    entries: readonly Entry[],
    private readonly knownNames: readonly string[],
  ) {
    for (const entry of entries) this.file(entry);
  }

  /** The settings not yet read. */
  get settings(): ParsedKey[] {
    return [...this.unread];
  }

  /** The value of a key without a panel or a time, if it is given and good. */
  take<T>(name: string, codec: Codec<T>): T | undefined {
    const setting = this.find(name);
    return setting && this.read(setting, codec);
  }

  /** The same for several keys. Those without a good value are left out. */
  takeAll<Name extends string, T>(names: readonly Name[], codecOf: (name: Name) => Codec<T>): Record<string, T> {
    const values = names.map((name) => [name, this.take(name, codecOf(name))]);
    return Object.fromEntries(values.filter(([, value]) => value !== undefined));
  }

  read<T>(setting: ParsedKey, codec: Codec<T>): T | undefined {
    this.unread.delete(setting);
    const values = setting.entries
      .map((entry) => this.readSpelling(entry.key, spellingsOf(entry, codec.isVerbatim), codec))
      .filter((value) => value !== undefined);
    const distinct = [...new Set(values.map(codec.write))];
    if (distinct.length <= 1) return values[0];
    return this.refuse(setting, `is given more than once, as ${distinct.join(' and ')}. Keep one.`);
  }

  /** Complains of a setting, which then has no value. */
  refuse(setting: ParsedKey, reason: string): undefined {
    this.unread.delete(setting);
    this.complaints.push(`${quote(setting.entries[0].key)} ${reason}`);
  }

  private find(name: string, panel?: number, time?: number): ParsedKey | undefined {
    return this.settings.find((setting) => setting.name === name && setting.panel === panel && setting.time === time);
  }

  /** The value of the first spelling that is good. If none is, the complaint is of the first. */
  private readSpelling<T>(key: string, spellings: readonly string[], codec: Codec<T>): T | undefined {
    const faults: BadValue[] = [];
    for (const text of spellings) {
      const value = orFault(BadValue, () => codec.read(text));
      if (!(value instanceof BadValue)) return value;
      faults.push(value);
    }
    const [text] = spellings;
    const { message, advice } = text === '' ? new BadValue('has no value') : faults[0];
    this.complaints.push(`${quote(key)}=${quote(text)} ${message}. ${advice ?? `Use ${codec.allowed}.`}`);
    return undefined;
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
      timeText === undefined ? undefined : this.readSpelling(`The time in ${written}@time`, [timeText], SWITCH_TIME);
    if (timeText !== undefined && time === undefined) return;
    const setting = this.find(name, panel, time) ?? { name, panel, time, entries: [] };
    setting.entries.push(entry);
    this.unread.add(setting);
  }

  private suggest(written: string): string {
    const { option, isNear } = nearestOption(written, this.knownNames);
    return isNear ? `Did you mean ${option}?` : `The nearest is ${option}.`;
  }
}
