import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { run } from './measure';

// What only Linux tells of a process, or does for one.

/** Empty once the process or the thread has ended. */
function proc(path: string) {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}

const field = (path: string, name: string) => Number(new RegExp(`^${name}:\\s+(\\d+)`, 'm').exec(proc(path))?.[1] ?? 0);

export const bytesRead = (pid = process.pid) => field(`${pid}/io`, 'rchar');

/** The memory in MiB of a process and all below it, with each shared page counted once. */
export function treeMiB(pid: number): number {
  const children = readdirSync('/proc').filter((name) => /^\d+$/.test(name) && field(`${name}/status`, 'PPid') === pid);
  return children.reduce((sum, child) => sum + treeMiB(Number(child)), field(`${pid}/smaps_rollup`, 'Pss') / 1024);
}

/** Whether a thread is running at a lower priority than its process, as those that scan for a window do. */
export function isScanning(pid: number) {
  const [STATE, NICENESS] = [0, 16];
  const statOf = (thread: string) => proc(`${pid}/task/${thread}/stat`).replace(/.*\) /, '').split(' ');
  const own = Number(statOf(String(pid))[NICENESS]);
  return readdirSync(`/proc/${pid}/task`)
    .map(statOf)
    .some((stat) => stat[STATE] === 'R' && Number(stat[NICENESS]) > own);
}

export async function until(holds: () => boolean) {
  while (!holds()) await pause(5);
}

/** Drops one file from the system's cache, which only GNU dd can do. */
export const uncache = (file: string) => run('dd', [`if=${file}`, 'iflag=nocache', 'count=0', 'status=none']);

/** Linux may cache a file that it reads from disk in huge pages, and one that was just written in small ones. */
export async function recache(file: string) {
  await run('sync', [file]);
  await uncache(file);
  await run('dd', [`if=${file}`, 'of=/dev/null', 'bs=1M', 'status=none']);
}
