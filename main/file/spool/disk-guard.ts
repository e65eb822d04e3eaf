import { statfsSync } from 'node:fs';
import { diskNearlyFull } from '../../../shared/errors/spool-errors';

/** Left free for other programs: enough for them to save their work. A small disk keeps a twentieth instead. */
const RESERVE_BYTES = 512 * 1024 * 1024;
const RESERVE_SHARE = 1 / 20;

/** Others write to the disk too, so the free space is asked for again after this much. */
const RECHECK_BYTES = 8 * 1024 * 1024;

/** Keeps a spool from filling the disk that holds `folder`. */
export class DiskGuard {
  private allowance = 0;

  constructor(private readonly folder: string) {}

  /** Call before each write. Throws if the write would reach into the reserve. */
  claim(bytes: number): void {
    if (bytes > this.allowance) this.allowance = Math.min(this.room(bytes), Math.max(bytes, RECHECK_BYTES));
    this.allowance -= bytes;
  }

  private room(needed: number): number {
    const disk = diskOf(this.folder);
    if (!disk) return Infinity;
    const reserve = Math.min(RESERVE_BYTES, Math.ceil(disk.total * RESERVE_SHARE));
    if (disk.free - reserve < needed) throw diskNearlyFull(this.folder, reserve);
    return disk.free - reserve;
  }
}

/** Some file systems do not tell their size. A write that fails there still ends the spool with a warning. */
function diskOf(folder: string): { free: number; total: number } | undefined {
  try {
    const { bavail, blocks, bsize } = statfsSync(folder);
    return blocks === 0 ? undefined : { free: bavail * bsize, total: blocks * bsize };
  } catch {
    return undefined;
  }
}
