import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { cannotStartElectron, windowFailed } from '../../shared/errors/host-errors';
import { openTargets, type OpenOptions } from '../host/open-targets';
import { windowArguments } from '../host/window-arguments';
import { hasDisplay } from './display';
import { downloadElectron, installedElectron } from './official-electron';
import { onStopSignal } from './stop-signals';

/** Opens the desktop window and waits for it to close. Where there can be none, serves it to a browser. */
export async function windowCommand(args: string[], options: OpenOptions): Promise<void> {
  // A mistake in the arguments belongs in the terminal, not in a dialog.
  openTargets(args, options);
  const command = hasDisplay() ? await electronCommand() : 'there is no display';
  if (typeof command !== 'string') return runWindow(command, windowArguments(args, options));
  process.stderr.write(`furlong: ${command}, so the window is served to a browser instead\n`);
  const { serveCommand } = await import('./serve-command');
  return serveCommand(args, { ...options, open: true });
}

type Command = readonly [executable: string, ...args: string[]];

/** What starts the window, or why nothing does. */
async function electronCommand(): Promise<Command | string> {
  // The installed application runs this command line in its own executable.
  if ('electron' in process.versions) return [process.execPath];
  const appFolder = join(__dirname, '..', '..');
  const executable =
    process.env.FURLONG_ELECTRON || installedElectron(appFolder) || (await downloadElectron(appFolder));
  return executable ? [executable, appFolder] : 'Electron is not installed and cannot be downloaded';
}

async function runWindow([executable, ...app]: Command, args: string[]): Promise<void> {
  // Chromium refuses to start its sandbox as root.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  // The terminals of editors built on Electron can leave this set, and it would turn the window into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(executable, [...app, ...switches, ...args], { stdio: 'inherit', env });
  onStopSignal(() => child.kill());
  await once(child, 'exit').catch((error: unknown) => Promise.reject(cannotStartElectron(executable, error)));
  if (child.exitCode !== 0 && !child.killed) throw windowFailed(child.signalCode ?? `status ${String(child.exitCode)}`);
}
