import { open, rename, rm } from 'node:fs/promises';
import { cannotWrite } from '../../../shared/errors/export-errors';
import { systemCode } from '../../../shared/errors/file-errors';
import { writeAll } from '../write-whole';

export interface DiskFile {
  write(bytes: Uint8Array, at: number): Promise<void>;
  truncate(bytes: number): Promise<void>;
  /** Only what has been synced is sure to outlast a power cut. */
  sync(): Promise<void>;
  close(): Promise<void>;
}

/** Every change that a rewrite in place makes. Tests put one in its place that fails at each in turn. */
export interface Disk {
  open(path: string): Promise<DiskFile>;
  /** Makes a file that only its owner can read, and fails if the name is taken. */
  create(path: string): Promise<DiskFile>;
  rename(from: string, to: string): Promise<void>;
  /** Does nothing if there is no such file. */
  remove(path: string): Promise<void>;
  /** Makes the names in a folder outlast a power cut. */
  syncFolder(path: string): Promise<void>;
}

const naming = <T>(path: string, change: Promise<T>): Promise<T> =>
  change.catch((error: unknown) => Promise.reject(cannotWrite(path, error)));

async function openFile(path: string, flags: string): Promise<DiskFile> {
  const file = await naming(path, open(path, flags, 0o600));
  return {
    write: (bytes, at) => naming(path, writeAll(file, bytes, at)),
    truncate: (bytes) => naming(path, file.truncate(bytes)),
    sync: () => naming(path, file.sync()),
    close: () => file.close(),
  };
}

async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder for this, and some network file systems answer EINVAL.
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  try {
    await folder.sync();
  } catch (error) {
    if (systemCode(error) !== 'EINVAL') throw error;
  } finally {
    await folder.close();
  }
}

export const REAL_DISK: Disk = {
  open: (path) => openFile(path, 'r+'),
  create: (path) => openFile(path, 'wx'),
  rename: (from, to) => naming(to, rename(from, to)),
  remove: (path) => naming(path, rm(path, { force: true })),
  syncFolder: (path) => naming(path, syncFolder(path)),
};
