import { access, constants } from 'node:fs/promises';
import { cannotOpen } from '../../../shared/errors/file-errors';
import type { FileSource } from '../file-source';
import type { Input, SpoolSettings } from '../input';
import type { Compression } from './compression';
import { spoolInWorker } from './spool-in-worker';

export async function openStandardInput(entry: string | undefined, settings: SpoolSettings): Promise<Input> {
  const task = { kind: 'inherited', fd: 0 } as const;
  return { kind: 'spool', spool: await spoolInWorker('stream', { task, name: 'standard input', entry }, settings) };
}

/** Opens what can only be read from start to end. */
export async function openStream(path: string, entry: string | undefined, settings: SpoolSettings): Promise<Input> {
  await access(path, constants.R_OK).catch((error: unknown) => {
    throw cannotOpen(path, error);
  });
  const task = { kind: 'path', path } as const;
  return { kind: 'spool', spool: await spoolInWorker('stream', { task, name: path, entry }, settings) };
}

/** Takes over `file`, and closes it when it has been read. */
export async function openCompressed(
  file: FileSource,
  format: Compression,
  entry: string | undefined,
  settings: SpoolSettings,
): Promise<Input> {
  try {
    const task = { kind: 'file', fd: file.fd, bytes: (await file.facts()).bytes } as const;
    const spool = await spoolInWorker(format, { task, name: file.name, entry }, settings, () => file.close());
    return { kind: 'spool', spool };
  } catch (error) {
    await file.close();
    throw error;
  }
}
