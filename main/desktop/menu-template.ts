import type { MenuItemConstructorOptions as Item } from 'electron';
import type { Menu, MenuEntry } from '../../shared/protocol/host';

const SEPARATOR: Item = { type: 'separator' };

/** Text fields on macOS get these keys only from a menu. They come first, so they win over commands with the same. */
const MAC_EDITING = (['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const).map((role): Item => ({
  role,
  visible: false,
}));

const MAC_APPLICATION: Item = {
  label: 'Furlong',
  submenu: [
    { role: 'about' },
    SEPARATOR,
    { role: 'services' },
    SEPARATOR,
    { role: 'hide' },
    { role: 'hideOthers' },
    { role: 'unhide' },
    SEPARATOR,
    { role: 'quit' },
    ...MAC_EDITING,
  ],
};

/** The page's menus, with what the system expects added to them. */
export function menuTemplate(menus: readonly Menu[], mac: boolean, choose: (command: string) => void): Item[] {
  const bar = new Map<string, Item[]>(mac ? [] : [['File', []]]);
  for (const { label, entries } of menus)
    bar.set(
      label,
      entries.map((entry) => itemOf(entry, choose)),
    );

  function append(label: string, item: Item): void {
    const items = bar.get(label) ?? [];
    bar.set(label, items.length > 0 ? [...items, SEPARATOR, item] : [item]);
  }

  append('View', { role: 'togglefullscreen' });
  if (!mac) {
    append('File', { role: 'quit' });
    append('Help', { role: 'about', label: 'About Furlong' });
  }
  const items = [...bar].map(([label, submenu]): Item => ({ label: literal(label), submenu }));
  if (!mac) return items;
  const isHelp = ({ label }: Item): boolean => label === 'Help';
  return [MAC_APPLICATION, ...items.filter((item) => !isHelp(item)), { role: 'windowMenu' }, ...items.filter(isHelp)];
}

function itemOf(entry: MenuEntry, choose: (command: string) => void): Item {
  if (entry.kind === 'separator') return SEPARATOR;
  const { command, label, accelerator, enabled, checked } = entry;
  return {
    id: command,
    label: literal(label),
    type: checked === undefined ? 'normal' : 'checkbox',
    checked,
    enabled,
    accelerator,
    registerAccelerator: false,
    // macOS registers every accelerator. The page has already seen the key, and chose not to act on it.
    click(_item, _window, { triggeredByAccelerator }) {
      if (!triggeredByAccelerator) choose(command);
    },
  };
}

/** A single ampersand would mark a mnemonic. */
const literal = (label: string): string => label.replaceAll('&', '&&');
