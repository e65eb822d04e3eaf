import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { PROJECT } from './project';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** npm passes a signal to its shell, which dies without passing it on. All that shows of it is a new parent. */
const PARENT = process.ppid;
const PARENT_CHECK_MS = 500;

/** Runs a script on this terminal. If it fails, this process ends with the same status. */
export async function runNode(args: readonly string[], cwd = PROJECT): Promise<void> {
  const child = spawn(process.execPath, args, { cwd, stdio: 'inherit' });
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  const watch = setInterval(() => process.ppid === PARENT || child.kill(), PARENT_CHECK_MS);
  await once(child, 'exit');
  clearInterval(watch);
  for (const signal of SIGNALS) process.off(signal, forward);
  if (child.exitCode !== 0) process.exit(child.exitCode ?? 1);
}
