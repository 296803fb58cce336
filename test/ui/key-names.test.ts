import { expect, test } from 'vitest';
import { keyNames } from '../../src/ui/key-names';

test.each([
  ['German AltGr on Windows', { key: '[', code: 'Digit8', ctrlKey: true, altKey: true }, ['[']],
  ['German Alt on macOS', { key: ']', code: 'Digit6', altKey: true }, [']']],
  ['German Z, which lies where Y does', { key: 'z', code: 'KeyY', ctrlKey: true }, ['ctrl+z']],
  ['a French digit without Shift', { key: 'é', code: 'Digit2' }, ['é', '2']],
  ['the French minus, on a digit', { key: '-', code: 'Digit6' }, ['-', '6']],
  ['French Q, which lies where A does', { key: 'q', code: 'KeyA' }, ['q']],
  ['a Cyrillic letter', { key: 'к', code: 'KeyR' }, ['к', 'r']],
  ['a Cyrillic letter on the comma', { key: 'б', code: 'Comma' }, ['б', ',']],
  ['Cyrillic redo', { key: 'Я', code: 'KeyZ', ctrlKey: true, shiftKey: true }, ['shift+ctrl+я', 'shift+ctrl+z']],
  ['the browser’s own Alt shortcut', { key: 'd', code: 'KeyD', altKey: true }, []],
])('%s', (_, press, names) => {
  expect(keyNames(press)).toEqual(names);
});
