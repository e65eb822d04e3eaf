import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** The indexes of four terabytes of files. */
const MAX_CACHE_BYTES = 256 * 1024 * 1024;

/** Keeps the listing that each save makes short. */
const MAX_CACHE_FILES = 500;

const CHECKSUM_BYTES = 32;
const NAME = /^[0-9a-f]{32}\.index/;

const sha256 = (data: string | Uint8Array): Buffer => createHash('sha256').update(data).digest();

/** Checksummed records by key, of which the least recently used give way. A failure only means a record is missing. */
export class CacheFolder {
  constructor(
    private readonly folder: string,
    private readonly maxBytes = MAX_CACHE_BYTES,
  ) {}

  async read(key: string): Promise<Buffer | undefined> {
    const path = this.pathOf(key);
    const stored = await readFile(path).catch(() => undefined);
    const record = stored?.subarray(CHECKSUM_BYTES);
    if (!stored || !record || !sha256(record).equals(stored.subarray(0, CHECKSUM_BYTES))) return undefined;
    await utimes(path, new Date(), new Date()).catch(() => undefined);
    return record;
  }

  async write(key: string, record: Buffer): Promise<void> {
    const path = this.pathOf(key);
    const temporary = `${path}.${randomUUID()}`;
    try {
      await mkdir(this.folder, { recursive: true, mode: 0o700 });
      await writeFile(temporary, Buffer.concat([sha256(record), record]), { mode: 0o600 });
      await rename(temporary, path);
      await this.evict();
    } catch {
      await rm(temporary, { force: true }).catch(() => undefined);
    }
  }

  async remove(key: string): Promise<void> {
    await rm(this.pathOf(key), { force: true }).catch(() => undefined);
  }

  private pathOf(key: string): string {
    return join(this.folder, `${sha256(key).toString('hex', 0, 16)}.index`);
  }

  private async evict(): Promise<void> {
    const paths = (await readdir(this.folder)).filter((name) => NAME.test(name)).map((name) => join(this.folder, name));
    const files = await Promise.all(paths.map(async (path) => ({ path, stats: await stat(path) })));
    let kept = 0;
    for (const [rank, { path, stats }] of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs).entries()) {
      kept += stats.size;
      if (kept > this.maxBytes || rank >= MAX_CACHE_FILES) await rm(path, { force: true });
    }
  }
}
