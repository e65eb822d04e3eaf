import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { systemCode } from '../../../shared/errors/file-errors';
import { storeLocked } from '../../../shared/errors/store-errors';

/** A save takes milliseconds. A claim this old was left by a machine that went down, or its number has been reused. */
const STALE_MS = 60_000;

/** After this long the change stays in memory, and is tried again later. */
const PATIENCE_MS = 3000;

/** The longest wait between two tries. It is random, so that two that collided do not collide again. */
const BACK_OFF_MS = 30;

const MACHINE = encodeURIComponent(hostname()).slice(0, 64);

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) === 'ESRCH';
  }
}

async function isLive(claim: string): Promise<boolean> {
  const [, pid, machine] = basename(claim).split('@');
  const stats = await stat(claim).catch(() => undefined);
  if (stats && Date.now() - stats.mtimeMs < STALE_MS && !(machine === MACHINE && hasEnded(Number(pid)))) return true;
  if (stats) await rm(claim, { force: true });
  return false;
}

/**
 * Runs `work` while no other process does so for the same path. Each writes a claim of its own and then looks for
 * others, so of two at least one sees the other, and clearing away a dead claim can never remove a live one.
 */
export async function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  const folder = dirname(path);
  const prefix = `${basename(path)}.lock@`;
  await mkdir(folder, { recursive: true, mode: 0o700 });
  for (const began = performance.now(); performance.now() - began < PATIENCE_MS;) {
    const own = `${prefix}${process.pid}@${MACHINE}@${randomUUID()}`;
    await writeFile(join(folder, own), '', { mode: 0o600 });
    try {
      const others = (await readdir(folder)).filter((name) => name.startsWith(prefix) && name !== own);
      const live = await Promise.all(others.map((name) => isLive(join(folder, name))));
      if (!live.includes(true)) return await work();
    } finally {
      await rm(join(folder, own), { force: true });
    }
    await pause(Math.random() * BACK_OFF_MS);
  }
  throw storeLocked();
}
