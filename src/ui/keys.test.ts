import { expect, test } from 'vitest';
import { isCommandKey, isFormatKey } from './keys.ts';

const press = (key, code, keyCode, held) => ({
  key,
  code,
  keyCode,
  ctrlKey: held.includes('ctrl'),
  metaKey: held.includes('meta'),
  shiftKey: held.includes('shift'),
  altKey: held.includes('alt'),
  getModifierState: () => held.includes('graph'),
});

test.each([
  ['QWERTY', 's', 'KeyS', 83, 'ctrl', 's'],
  ['Caps Lock', 'S', 'KeyS', 83, 'meta', 's'],
  ['Russian', 'ы', 'KeyS', 83, 'ctrl', 's'],
  ['Greek, with no key code', 'κ', 'KeyK', 0, 'ctrl', 'k'],
  ['Hindi, on a vowel sign', 'े', 'KeyS', 0, 'ctrl', 's'],
  ['an input method', 'Process', 'KeyK', 229, 'ctrl', 'k'],
  ['Dvorak’s S', 's', 'Semicolon', 83, 'ctrl', 's'],
  ['Dvorak’s O', 'o', 'KeyS', 79, 'ctrl', undefined],
  ['Dvorak’s semicolon', ';', 'KeyZ', 186, 'ctrl', undefined],
  ['AZERTY’s Z', 'z', 'KeyW', 90, 'ctrl', 'z'],
  ['AZERTY’s W', 'w', 'KeyZ', 87, 'ctrl', undefined],
  ['BÉPO’s À', 'à', 'KeyZ', 0, 'ctrl', undefined],
  ['AltGr as Ctrl and Alt', 'ś', 'KeyS', 83, 'ctrl alt', undefined],
  ['AltGr as itself', 'ś', 'KeyS', 83, 'ctrl graph', undefined],
  ['plain typing', 'ы', 'KeyS', 83, '', undefined],
  ['the number pad', 'Enter', 'NumpadEnter', 13, 'ctrl', 'enter'],
])('finds the command for %s', (_, key, code, keyCode, held, command) => {
  const pressed = press(key, code, keyCode, held);
  expect(['s', 'k', 'z', 'enter'].find((name) => isCommandKey(pressed, name))).toBe(command);
});

test.each([
  ['QWERTY', 'F', 'KeyF', 70, 'shift alt', true],
  ['a Mac', 'Ï', 'KeyF', 70, 'shift alt graph', true],
  ['a Mac, with no key code', 'Ï', 'KeyF', 0, 'shift alt', true],
  ['Dvorak’s F on a Mac', 'Ï', 'KeyY', 70, 'shift alt', true],
  ['Dvorak’s U on a Mac', '¨', 'KeyF', 85, 'shift alt', false],
  ['Arabic', '[', 'KeyF', 70, 'shift alt', true],
  ['AltGr as Ctrl and Alt', 'ª', 'KeyF', 70, 'shift ctrl alt', false],
  ['AltGr as itself', 'ª', 'KeyF', 70, 'shift graph', false],
])('knows the format key on %s', (_, key, code, keyCode, held, formats) => {
  expect(isFormatKey(press(key, code, keyCode, held))).toBe(formats);
});
