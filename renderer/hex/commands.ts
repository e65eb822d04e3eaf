import { tabCommand, type Command } from '../commands/command';
import { placeOf, returnTo } from '../navigation/jumps';
import { updateTab, type Tab } from '../tabs/tab-store';
import { mainViewport } from '../tabs/tab-viewports';

/** Changes between text and hex, with the cursor on the same byte. */
async function toggleHex(tab: Tab): Promise<void> {
  const [from, to] = [mainViewport(tab), mainViewport({ ...tab, hex: !tab.hex })];
  const place = await from.inTurn(() => placeOf(from));
  updateTab(tab.id, { hex: !tab.hex, hexOffered: true });
  await to.inTurn(() => returnTo(to, place));
}

export const hexCommands: readonly Command[] = [
  tabCommand({
    id: 'view.hex',
    label: 'Hex View',
    menu: 'View',
    keys: ['Alt+X'],
    checked: (tab) => tab.hex,
    run: toggleHex,
  }),
];
