/** Which shortcut a key press means, on any keyboard layout. */

type Press = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const PUNCTUATION: Record<string, string> = { Comma: ',', Period: '.', BracketLeft: '[', BracketRight: ']' };

/** The names to try, best first: what the key types, and then what stands in its place on an American keyboard. */
export function keyNames({ key, code, ctrlKey, metaKey, altKey, shiftKey }: Press): string[] {
  // German and French keyboards type brackets with AltGr, which Windows reports as Ctrl and Alt, and macOS as Alt.
  if (altKey) return /^[[\]]$/.test(key) ? [key] : [];
  const typed = key === '=' ? '+' : key.toLowerCase();
  // French digits need Shift, and a Cyrillic or Greek letter has no shortcut of its own.
  const digit = shiftKey ? undefined : /^Digit(\d)$/.exec(code)?.[1];
  const letter = /^[^ -~]$/u.test(key)
    ? (/^Key([A-Z])$/.exec(code)?.[1].toLowerCase() ?? PUNCTUATION[code])
    : undefined;
  const chord = ctrlKey || metaKey ? `${shiftKey ? 'shift+' : ''}ctrl+` : '';
  return [typed, digit ?? letter].flatMap((name) => (name ? chord + name : []));
}

/** The direction of each arrow key: across, then up. */
export const ARROWS: Record<string, readonly number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
