import type { ChildProcess, ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';

/** The first line of a process's output. If it ends without one, the error holds what it complained of. */
export function firstLine(child: ChildProcess, output = child.stdout): Promise<string> {
  let complaints = '';
  child.stderr?.on('data', (chunk) => (complaints += chunk));
  return new Promise((resolve, reject) => {
    if (output) createInterface(output).once('line', resolve);
    child.once('error', reject);
    child.once('close', () => reject(new Error(`${child.spawnargs.join(' ')} ended early: ${complaints}`)));
  });
}

/** Resolves once the process has ended, which it may have already. */
export async function ended(child: ChildProcess) {
  if (child.exitCode === null && child.signalCode === null) await once(child, 'exit');
}

export function stop(child: ChildProcess, signal: NodeJS.Signals = 'SIGTERM') {
  child.kill(signal);
  return ended(child);
}

/** Waits for a process to end by itself. */
export async function outcome(child: ChildProcessWithoutNullStreams) {
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), ended(child)]);
  return { status: child.exitCode, stdout, stderr };
}
