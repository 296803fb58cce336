import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DraftShelf } from '../../src/lessons/draft-shelf';
import { MAX_VERSIONS } from '../../src/lessons/draft-versions';
import { pictureName, separated, withPicture, withWords } from '../../src/lessons/picture-data';
import { readLesson } from '../../src/lessons/read-lesson';
import { upgraded } from '../../src/lessons/upgrade';

// A browser's store as release 1.0 left it. It must open in every later release, so it may never be edited.
const STORED_V1 = JSON.parse(readFileSync('test/lessons/stored-drafts-v1.json', 'utf8'));
const TEXT = '# Shocks\n\n## A tube\n\nLink: case=sod\n\nSome words that took a while to write.\n';

function browser(entries = {}) {
  const items = new Map(Object.entries(entries));
  const self = {
    items,
    time: 1e12,
    room: Infinity,
    used: () => [...items.values()].join('').length,
    store: {
      get length() {
        return items.size;
      },
      key: (at) => [...items.keys()][at],
      getItem: (key) => items.get(key) ?? null,
      removeItem: (key) => items.delete(key),
      setItem(key, value) {
        if (self.used() - (items.get(key)?.length ?? 0) + value.length > self.room) throw new Error('Full');
        items.set(key, value);
      },
    },
    tab: () =>
      new DraftShelf(
        () => self.store,
        () => {},
        () => self.time++,
      ),
  };
  return self;
}

const textsOf = (list) => list.map(({ text }) => text);

function typeInto(shelf, id, words) {
  for (const letter of words) shelf.write(id, shelf.find(id).text + letter, 'typing');
}

test('the drafts of release 1.0 open whole, and stay stored in the same form', () => {
  const { items, tab } = browser(STORED_V1);
  const shelf = tab();
  const keys = Object.keys(STORED_V1).filter((key) => key.startsWith('shockscope.lesson.'));
  expect(textsOf(shelf.state.drafts)).toEqual(keys.sort().map((key) => STORED_V1[key]));
  expect(shelf.state.drafts.map(({ text }) => readLesson(text).steps.length)).toEqual([2, 3]);
  expect(shelf.find(shelf.state.inHand)).toBe(shelf.state.drafts[1]);
  expect(Object.fromEntries(items)).toEqual(STORED_V1);

  shelf.write(shelf.state.inHand, TEXT);
  expect(items.get(keys[1])).toBe(TEXT);
  expect(tab().state.drafts).toHaveLength(2);
});

test('a text that one key wipes, or a command changes, is still there after a reload', () => {
  const { tab } = browser();
  const shelf = tab();
  const id = shelf.add(TEXT);
  typeInto(shelf, id, 'More.');
  shelf.write(id, 'x', 'typing');
  shelf.write(id, 'y');
  expect(textsOf(tab().versionsOf(id))).toEqual([TEXT, `${TEXT}More.`, 'x']);
});

test('typing leaves a version every two minutes, and before a Backspace is held down', () => {
  const here = browser();
  const shelf = here.tab();
  const id = shelf.add(TEXT);
  typeInto(shelf, id, 'ab');
  here.time += 120_000;
  typeInto(shelf, id, 'c'.repeat(300));
  const whole = shelf.find(id).text;
  for (let length = whole.length - 1; length >= 0; length--) shelf.write(id, whole.slice(0, length), 'typing');
  expect(textsOf(here.tab().versionsOf(id))).toEqual([TEXT, `${TEXT}ab`, whole]);
});

test('a flurry of changes does not push out the versions of earlier days', () => {
  const here = browser();
  const shelf = here.tab();
  const id = shelf.add('day 0');
  for (const day of [1, 2, 3]) {
    shelf.write(id, `day ${day}`);
    here.time += 864e5;
  }
  for (let move = 0; move < 100; move++) shelf.write(id, `move ${move}`);
  const texts = textsOf(here.tab().versionsOf(id));
  expect(texts).toHaveLength(MAX_VERSIONS);
  expect([...texts.slice(0, 4), texts.at(-1)]).toEqual(['day 0', 'day 1', 'day 2', 'day 3', 'move 98']);
});

test('stored versions give way to a draft in a full store, but only if it then fits', () => {
  const here = browser();
  const shelf = here.tab();
  const id = shelf.add(TEXT);
  shelf.write(id, 'short');
  here.room = here.used();
  shelf.write(id, TEXT.repeat(9), 'typing');
  expect([shelf.find(id).isSaved, textsOf(here.tab().versionsOf(id))]).toEqual([false, [TEXT]]);
  shelf.write(id, `${TEXT}!`, 'typing');
  expect(here.tab().find(id).text).toBe(`${TEXT}!`);
  expect(textsOf(shelf.versionsOf(id))).toContain(TEXT);
});

test('a cleared store leaves the texts in the tab, to be saved again with their versions', () => {
  const { items, tab } = browser();
  const shelf = tab();
  const id = shelf.add('first');
  shelf.takeInHand(id);
  shelf.write(id, TEXT);
  items.clear();
  shelf.follow(null);
  shelf.follow(null);
  expect(shelf.find(id)).toEqual({ id, text: TEXT, isSaved: false, wasRemoved: true });
  shelf.write(id, TEXT);
  expect(tab().state).toEqual({ drafts: [{ id, text: TEXT, isSaved: true }], inHand: id });
  expect(textsOf(tab().versionsOf(id))).toEqual(['first']);
});

test('a draft that another tab deletes goes, unless it is open in the editor', () => {
  const { items, tab } = browser();
  const id = tab().add(TEXT);
  const [deleting, editing, idle] = [tab(), tab(), tab()];
  deleting.write(id, 'changed');
  deleting.delete(id);
  editing.follow(`shockscope.lesson.${id}`, id);
  idle.follow(`shockscope.lesson.${id}`);
  expect([items.size, idle.state.drafts, textsOf(editing.state.drafts)]).toEqual([0, [], [TEXT]]);
});

test('what a tab could not save becomes a draft of its own when another changes the same one', () => {
  const here = browser();
  const [one, id] = ((shelf) => [shelf, shelf.add('both')])(here.tab());
  one.takeInHand(id);
  here.room = 100;
  one.write(id, TEXT.repeat(9));
  here.tab().write(id, 'theirs');
  one.follow(`shockscope.lesson.${id}`, id);
  expect(textsOf(one.state.drafts)).toEqual(['theirs', TEXT.repeat(9)]);
  expect(one.find(one.state.inHand).isSaved).toBe(false);
});

test.each(['{', 'null', '{"text":"a"}', '[null,{"text":1,"time":2}]'])(
  'versions stored as %s are passed over',
  (stored) => {
    const shelf = browser({ 'shockscope.lesson.a': TEXT, 'shockscope.lesson-versions.a': stored }).tab();
    shelf.write('a', '');
    expect(textsOf(shelf.versionsOf('a'))).toEqual([TEXT]);
  },
);

test('with a blocked store, drafts and versions last as long as the page', () => {
  const blocked = () => {
    throw new Error('Blocked');
  };
  const shelf = new DraftShelf(blocked, () => {});
  const id = shelf.add(TEXT);
  shelf.write(id, '', 'typing');
  shelf.follow(null);
  expect([shelf.find(id), textsOf(shelf.versionsOf(id))]).toEqual([{ id, text: '', isSaved: false }, [TEXT]]);
});

test('a draft keeps its pictures once, and a deleted one stays until its room is needed', () => {
  const [first, second, third] = [...'ABC'].map((letter) => `data:image/png;base64,${letter.repeat(900_000)}`);
  const stored = browser();
  const shelf = stored.tab();
  const marked = (...addresses) => `${upgraded(TEXT)}${addresses.map((one) => `![][${pictureName(one)}]\n`).join('')}`;
  const id = shelf.add(withWords(withPicture(withPicture(TEXT, first), second), marked(first, second)));
  expect(() => withPicture(shelf.find(id).text, third)).toThrow('2 MB in all');
  for (const words of ['', marked(second)]) shelf.write(id, withWords(shelf.find(id).text, words));
  expect(stored.used()).toBeLessThan(1_810_000);

  const { text } = stored.tab().find(id);
  const [earlier] = stored.tab().versionsOf(id);
  expect(readLesson(withWords(text, earlier.text)).steps[0].pictures).toHaveLength(2);
  expect([...separated(withPicture(text, third)).data.keys()]).toEqual([second, third].map(pictureName));
});
