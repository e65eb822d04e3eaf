import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { PROJECT } from './project';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs a script on this terminal. If it fails, this process ends with the same status. */
export async function runNode(args: readonly string[], cwd = PROJECT): Promise<void> {
  const child = spawn(process.execPath, args, { cwd, stdio: 'inherit' });
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  await once(child, 'exit');
  for (const signal of SIGNALS) process.off(signal, forward);
  if (child.exitCode !== 0) process.exit(child.exitCode ?? 1);
}
