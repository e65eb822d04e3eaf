import { once } from 'node:events';
import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import { createServer } from 'node:net';
import { notInPlace } from '../../../shared/errors/export-errors';
import { systemCode } from '../../../shared/errors/file-errors';

/** Of macOS and the BSDs. Node passes it on, but has no name for it. */
const O_EXLOCK = 0x20;

/** Names that one process at a time can hold and that are no files. Nothing is ever read from them. */
const NAME_PREFIXES: Partial<Record<NodeJS.Platform, string>> = { linux: '\0', win32: '\\\\.\\pipe\\' };

/**
 * Keeps other rewrites on this machine away from a file until the result is called. The system lets go when the process
 * dies, so unlike a lock file this never stands in the way of finishing after a crash.
 */
export async function lock(path: string, identity: string): Promise<() => Promise<unknown>> {
  const prefix = NAME_PREFIXES[process.platform];
  try {
    if (prefix === undefined) {
      const file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK | O_EXLOCK);
      return () => file.close();
    }
    const server = createServer((socket) => socket.destroy()).unref();
    await once(server.listen(`${prefix}furlong-rewrite-${identity}`), 'listening');
    return () => once(server.close(), 'close');
  } catch (error) {
    throw ['EADDRINUSE', 'EAGAIN'].includes(systemCode(error) ?? '') ? notInPlace(path, 'busy') : error;
  }
}
