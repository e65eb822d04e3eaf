import { installCommands, runCommand } from '../commands/command-registry';
import { handleKey } from '../commands/key-handler';
import { connectNativeMenu } from '../commands/native-menu';
import { api, onConnectionLost, onEvent } from '../connection/connection';
import { documentChanged } from '../documents/document-changes';
import { openTargets } from '../documents/open-documents';
import { applyPreferences } from '../preferences/apply-preferences';
import { usePreferences } from '../preferences/preferences';
import { searchChanged } from '../search/search-session';
import { loadFont } from '../text/font-metrics';
import { COMMAND_TABLE } from './command-table';
import { useHost } from './host';

const SIDE_BUTTONS: Readonly<Record<number, string>> = { 3: 'go.back', 4: 'go.forward' };

function handleSideButton(event: MouseEvent): void {
  const command = SIDE_BUTTONS[event.button];
  if (!command) return;
  event.preventDefault();
  runCommand(command);
}

/** Connects the page to its host and to the keyboard, and opens the files of the command line. */
export async function start(): Promise<void> {
  applyPreferences();
  installCommands(COMMAND_TABLE);
  // Ahead of every other listener: an open tooltip would keep Escape from a running search.
  window.addEventListener('keydown', handleKey, { capture: true });
  window.addEventListener('mouseup', handleSideButton);
  onEvent('documentChanged', documentChanged);
  onEvent('searchChanged', searchChanged);
  onConnectionLost(() => useHost.setState({ lost: true }));

  const [{ kind, version, targets }] = await Promise.all([
    api.hostInfo({}),
    loadFont(usePreferences.getState().fontFamily),
  ]);
  useHost.setState({ kind, version });
  if (kind === 'desktop') connectNativeMenu();
  onEvent('openRequested', (requested) => void openTargets(requested));
  await openTargets(targets);
  useHost.setState({ started: true });
}
