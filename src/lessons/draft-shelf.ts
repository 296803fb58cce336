/** The user's own lessons. Each is its plain Markdown under a key of its own, so two tabs never overwrite each other's. */

import { isWorthKeeping, parseVersions, type Version, withVersion } from './draft-versions';
import { separated } from './picture-data';

export interface Draft {
  readonly id: string;
  readonly text: string;
  /** False where the store is full or blocked, or has lost it. The draft then lives only as long as the page. */
  readonly isSaved: boolean;
  /** It was saved until the store was cleared, or another tab deleted it. */
  readonly wasRemoved?: boolean;
}

export interface Drafts {
  /** The oldest first. */
  readonly drafts: readonly Draft[];
  /** The one that was last edited. */
  readonly inHand?: string;
}

export type DraftStore = Pick<Storage, 'length' | 'key' | 'getItem' | 'setItem' | 'removeItem'>;

const DRAFT_KEY = 'shockscope.lesson.';
const VERSIONS_KEY = 'shockscope.lesson-versions.';
const IN_HAND_KEY = 'shockscope.lesson-in-hand';

const inOrder = (drafts: readonly Draft[]): Draft[] => drafts.toSorted((one, other) => one.id.localeCompare(other.id));

export class DraftShelf {
  state: Drafts;
  /** Those that this tab has seen. They outlive a store that is full or has been cleared. */
  private readonly versions = new Map<string, readonly Version[]>();

  constructor(
    /** Even looking at a blocked store throws. */
    private readonly openStore: () => DraftStore,
    private readonly onChange: (state: Drafts) => void,
    private readonly now: () => number = Date.now,
  ) {
    this.state = { drafts: inOrder(this.storedDrafts()), inHand: this.get(IN_HAND_KEY) };
  }

  find(id: string | undefined): Draft | undefined {
    return this.state.drafts.find((draft) => draft.id === id);
  }

  /** Returns the new draft's id. */
  add(text: string): string {
    const id = this.newId();
    this.write(id, text);
    return id;
  }

  takeInHand(id: string): void {
    this.set(IN_HAND_KEY, id);
    this.change({ inHand: id });
  }

  /** Typing leaves a version only where it is worth one. A command, such as moving a step, always does. */
  write(id: string, text: string, by: 'typing' | 'command' = 'command'): void {
    const before = this.find(id);
    const wasUnsaved = before?.isSaved === false;
    const isSaved = this.setMakingRoom(DRAFT_KEY + id, text);
    // The pictures stay with the draft, and serve all its versions.
    const { words } = separated(text);
    const replaced = { text: separated(before?.text ?? '').words, time: this.now() };
    const versions = this.versions.get(id) ?? this.versionsOf(id);
    const leavesVersion =
      replaced.text !== words &&
      replaced.text.trim() !== '' &&
      (by === 'command' || isWorthKeeping(replaced, words, versions.at(-1)));
    if (leavesVersion) this.versions.set(id, withVersion(this.versionsOf(id), replaced));
    if (isSaved && (leavesVersion || wasUnsaved)) this.storeVersions(id);
    if (isSaved && wasUnsaved && id === this.state.inHand) this.set(IN_HAND_KEY, id);
    this.change({ drafts: inOrder([...this.othersThan(id), { id, text, isSaved }]) });
  }

  /** The oldest first, with those that other tabs have stored. */
  versionsOf(id: string): readonly Version[] {
    const all = [...parseVersions(this.get(VERSIONS_KEY + id) ?? '[]'), ...(this.versions.get(id) ?? [])];
    const versions = all.sort((one, other) => one.time - other.time).reduce<Version[]>(withVersion, []);
    this.versions.set(id, versions);
    return versions;
  }

  delete(id: string): void {
    for (const key of [DRAFT_KEY, VERSIONS_KEY]) this.use((store) => store.removeItem(key + id));
    this.versions.delete(id);
    this.change({ drafts: this.othersThan(id) });
  }

  /**
   * Follows the store, after another tab has changed one key, or with no key after anything may have happened to it.
   * A text that the store lacks is kept, unless another tab deleted that draft and it is not the one open in the editor.
   */
  follow(key: string | null, openId?: string): void {
    const stored = this.storedDrafts();
    const isChanged = (id: string): boolean => key === DRAFT_KEY + id;
    const isStored = (id: string): boolean => stored.some((draft) => draft.id === id);
    let { inHand } = this.state;
    const kept = this.state.drafts.flatMap((draft): Draft[] => {
      if (draft.isSaved) {
        const isDropped = isStored(draft.id) || (isChanged(draft.id) && draft.id !== openId);
        return isDropped ? [] : [{ ...draft, isSaved: false, wasRemoved: true }];
      }
      if (stored.some(({ id, text }) => id === draft.id && text === draft.text)) return [];
      if (!isChanged(draft.id)) return [draft];
      // Both tabs have changed it, so this one's text becomes a draft of its own.
      const id = this.newId();
      this.versions.set(id, this.versionsOf(draft.id));
      if (inHand === draft.id) inHand = id;
      return [{ ...draft, id }];
    });
    this.change({
      drafts: inOrder([...kept, ...stored.filter(({ id }) => kept.every((draft) => draft.id !== id))]),
      inHand,
    });
  }

  private storeVersions(id: string): void {
    const versions = this.versions.get(id) ?? [];
    // A store that is nearly full gets the newest few.
    let count = versions.length;
    while (count > 0 && !this.set(VERSIONS_KEY + id, JSON.stringify(versions.slice(-count)))) count >>= 1;
  }

  /** A draft's own text matters more than any earlier version, so those give way to it, if that makes it fit. */
  private setMakingRoom(key: string, text: string): boolean {
    if (this.set(key, text)) return true;
    const removed: [string, string][] = [];
    for (const [id, versions] of this.entries(VERSIONS_KEY)) {
      this.versionsOf(id);
      removed.push([VERSIONS_KEY + id, versions]);
      this.use((store) => store.removeItem(VERSIONS_KEY + id));
      if (!this.set(key, text)) continue;
      this.storeVersions(id);
      return true;
    }
    for (const entry of removed) this.set(...entry);
    return false;
  }

  private change(changes: Partial<Drafts>): void {
    this.state = { ...this.state, ...changes };
    this.onChange(this.state);
  }

  private newId(): string {
    return `${this.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
  }

  private othersThan(id: string): Draft[] {
    return this.state.drafts.filter((draft) => draft.id !== id);
  }

  private storedDrafts(): Draft[] {
    return this.entries(DRAFT_KEY).map(([id, text]) => ({ id, text, isSaved: true }));
  }

  /** Each id that is stored under a prefix, with its value. */
  private entries(prefix: string): [string, string][] {
    const keys = this.use((store) => Array.from({ length: store.length }, (_, at) => store.key(at) ?? '')) ?? [];
    return keys.filter((key) => key.startsWith(prefix)).map((key) => [key.slice(prefix.length), this.get(key) ?? '']);
  }

  private get(key: string): string | undefined {
    return this.use((store) => store.getItem(key)) ?? undefined;
  }

  private set(key: string, value: string): boolean {
    return this.use((store) => store.setItem(key, value) ?? true) ?? false;
  }

  private use<T>(action: (store: DraftStore) => T): T | undefined {
    try {
      return action(this.openStore());
    } catch {
      return undefined;
    }
  }
}
