import { bookmarkCommands } from '../bookmarks/commands';
import { paletteCommands } from '../commands/commands';
import { contextMenuCommand } from '../context-menu/context-menus';
import { openCommands } from '../documents/commands';
import { exportCommands } from '../export/commands';
import { fieldCommands } from '../fields/commands';
import { fileSearchCommands } from '../file-search/commands';
import { hexCommands } from '../hex/commands';
import { filterCommands, namedFilterCommands } from '../filter/commands';
import { followCommand } from '../follow/commands';
import { highlightCommands } from '../highlight/commands';
import { mergeCommands } from '../merge/commands';
import { goCommands, historyCommands, pageCommands } from '../navigation/commands';
import { themeCommands, zoomCommands } from '../preferences/commands';
import { searchCommands, searchOptionCommands } from '../search/commands';
import { selectionCommands } from '../selection/commands';
import { settingsCommands } from '../settings/commands';
import { formatCommands } from '../status/commands';
import { tabCommands } from '../tabs/commands';
import { timeCommands } from '../time/commands';
import { viewCommands } from '../viewport/commands';
import { workspaceCommands } from '../workspace/commands';
import { cancelCommand } from './cancel-command';

/** Every action of the window, in the order of the menus, which put a separator between groups. */
export const COMMAND_TABLE = [
  [...openCommands, ...workspaceCommands],
  mergeCommands,
  exportCommands,
  formatCommands,
  tabCommands,
  settingsCommands,
  selectionCommands,
  paletteCommands,
  [followCommand, ...viewCommands, ...hexCommands],
  timeCommands,
  fieldCommands,
  zoomCommands,
  themeCommands,
  searchCommands,
  searchOptionCommands,
  filterCommands,
  namedFilterCommands,
  fileSearchCommands,
  goCommands,
  bookmarkCommands,
  highlightCommands,
  pageCommands,
  historyCommands,
  [cancelCommand, contextMenuCommand],
];
