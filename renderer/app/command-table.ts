import { paletteCommands } from '../commands/commands';
import { openCommands } from '../documents/commands';
import { hexCommands } from '../hex/commands';
import { goCommands, historyCommands, pageCommands } from '../navigation/commands';
import { themeCommands, zoomCommands } from '../preferences/commands';
import { searchCommands, searchOptionCommands } from '../search/commands';
import { selectionCommands } from '../selection/commands';
import { formatCommands } from '../status/commands';
import { tabCommands } from '../tabs/commands';
import { viewCommands } from '../viewport/commands';
import { cancelCommand } from './cancel-command';

/** Every action of the window, in the order of the menus, which put a separator between groups. */
export const COMMAND_TABLE = [
  openCommands,
  formatCommands,
  tabCommands,
  selectionCommands,
  paletteCommands,
  [...viewCommands, ...hexCommands],
  zoomCommands,
  themeCommands,
  searchCommands,
  searchOptionCommands,
  goCommands,
  pageCommands,
  historyCommands,
  [cancelCommand],
];
