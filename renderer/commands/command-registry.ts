import type { Menu, MenuEntry } from '../../shared/protocol/host';
import { report } from '../messages/messages';
import { usePreferences } from '../preferences/preferences';
import { useTabs } from '../tabs/tab-store';
import { MENUS, type Command } from './command';
import { describeKeys } from './keys';
import { ON_MAC } from './platform';

let groups: readonly (readonly Command[])[] = [];

/** Takes the command table. It is handed in, so that features can run commands without importing one another. */
export function installCommands(table: typeof groups): void {
  groups = table;
}

export const allCommands = (): Command[] => groups.flat();

export function commandById(id: string): Command {
  const command = allCommands().find((candidate) => candidate.id === id);
  if (!command) throw new Error(`There is no command ${id}`);
  return command;
}

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true;

const firstKey = ({ keys, viewKeys }: Command): string | undefined => keys?.[0] ?? viewKeys?.[0];

export function shortcutOf(id: string): string | undefined {
  const key = firstKey(commandById(id));
  return key && describeKeys(key, ON_MAC);
}

export function runCommand(id: string): void {
  const run = async (): Promise<void> => {
    const command = commandById(id);
    if (isEnabled(command)) await command.run();
  };
  run().catch(report);
}

/** Calls back when a command may have become enabled or checked. Lists every store that those depend on. */
export function watchCommands(listener: () => void): () => void {
  const stops = [useTabs, usePreferences].map((store) => store.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}

const menuEntry = (command: Command): MenuEntry => ({
  kind: 'command',
  command: command.id,
  label: command.label,
  accelerator: firstKey(command),
  enabled: isEnabled(command),
  checked: command.checked?.(),
});

/** The menus as they stand now, with a separator between the groups of the table. */
export function currentMenus(): Menu[] {
  return MENUS.map((label) => ({
    label,
    entries: groups
      .map((group) => group.filter(({ menu }) => menu === label).map(menuEntry))
      .filter((entries) => entries.length > 0)
      .flatMap((entries, index): MenuEntry[] => (index > 0 ? [{ kind: 'separator' }, ...entries] : entries)),
  }));
}
