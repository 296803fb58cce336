/** The browser's own address bar, and the page's addresses. */
import { lessonFragmentIn, signatureIn } from '../../lessons/lesson-link';
import type { AddressBar } from '../../playground/address-bar';
import { sharedLink } from '../../playground/links';
import type { View } from '../../setup/link/view';
import { playground } from './page';

export const addressOf = (link: string): string => `${location.origin}${location.pathname}?${link}`;

/** The address of what is on show, for others, with these changes to its view. */
export const currentAddress = (changes?: Partial<View>): string =>
  addressOf(sharedLink(playground.getState(), changes));

/** A chat app's `&#38;` makes the browser take the rest of the query for a fragment. */
export const addressedLink = (): string =>
  location.search +
  (location.search.endsWith('&') || (lessonFragmentIn(location.hash) ?? signatureIn(location.hash)) !== undefined
    ? location.hash
    : '');

function write(method: 'pushState' | 'replaceState', link: string): void {
  try {
    history[method](null, '', addressOf(link));
  } catch {
    // A sandboxed frame has no address of its own to keep.
  }
}

export const ADDRESS_BAR: AddressBar = {
  push: (link) => write('pushState', link),
  replace: (link) => write('replaceState', link),
  onTravel: (listener) => addEventListener('popstate', () => listener(addressedLink())),
};
