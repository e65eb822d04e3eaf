type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const MODIFIERS = ['Ctrl', 'Alt', 'Shift', 'Cmd'] as const;

const KEY_NAMES: Readonly<Record<string, string>> = { ' ': 'Space', '+': 'Plus' };

const MAC_SIGNS: Readonly<Record<string, string>> = { Ctrl: '⌃', Alt: '⌥', Shift: '⇧', Cmd: '⌘' };

const KEY_SIGNS: Readonly<Record<string, string>> = {
  Left: '←',
  Right: '→',
  Up: '↑',
  Down: '↓',
  Plus: '+',
  Escape: 'Esc',
  ContextMenu: 'Menu',
};

/** An accelerator in Electron's spelling, such as `CmdOrCtrl+Shift+P`, as the chord that it means on this platform. */
export function chordOf(accelerator: string, onMac: boolean): string {
  const parts = accelerator.replace('CmdOrCtrl', onMac ? 'Cmd' : 'Ctrl').split('+');
  return [...MODIFIERS.filter((modifier) => parts.includes(modifier)), parts.at(-1)].join('+');
}

/** The chord that was pressed, spelled as `chordOf` does. */
export function chordPressed({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string {
  const modified = ctrlKey || metaKey || altKey;
  // A Cyrillic layout, or Option on a Mac, types another letter: then the key's place decides. AltGr is Ctrl+Alt.
  const byPlace = modified && !(ctrlKey && altKey) && /^[^ -~]$/u.test(key) && code.startsWith('Key');
  const typed = byPlace ? code.slice(3) : key;
  const letter = /^[a-z]$/i.test(typed);
  // A sign such as `/` needs Shift on some layouts, and a bare letter goes by its case, as in `less`.
  const sign = /^[!-~]$/.test(typed) && !letter;
  const shift = letter && !modified ? typed === typed.toUpperCase() : shiftKey && !sign;
  const held = { Ctrl: ctrlKey, Alt: altKey, Shift: shift, Cmd: metaKey };
  const name = letter ? typed.toUpperCase() : (KEY_NAMES[typed] ?? typed.replace(/^Arrow/, ''));
  return [...MODIFIERS.filter((modifier) => held[modifier]), name].join('+');
}

/** An accelerator as it is written for the user. */
export function describeKeys(accelerator: string, onMac: boolean): string {
  // A capital would pass for the letter with Shift, which is another command.
  if (/^[A-Z]$/.test(accelerator)) return accelerator.toLowerCase();
  const parts = chordOf(accelerator, onMac).split('+');
  return parts.map((part) => (onMac ? MAC_SIGNS[part] : undefined) ?? KEY_SIGNS[part] ?? part).join(onMac ? '' : '+');
}
