import { constants, fstatSync, openSync, readSync } from 'node:fs';
import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { isatty, ReadStream } from 'node:tty';
import { systemCode } from '../../../shared/errors/file-errors';

/** Large enough that the cost of a call vanishes beside the decoding of what it brings. */
const CHUNK_BYTES = 256 * 1024;

/** How often to ask a device that cannot announce its data: too often for a person to notice the delay. */
const POLL_MS = 25;

/** The bytes of a regular file from `start` on. */
export function* chunksOfFile(fd: number, start: number): Generator<Buffer> {
  for (let at = start; ;) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    const length = readSync(fd, chunk, 0, CHUNK_BYTES, at);
    if (length === 0) return;
    at += length;
    yield chunk.subarray(0, length);
  }
}

/**
 * The bytes of any descriptor, as they come. It never waits inside a read, since a thread that does can neither be
 * terminated nor let the process exit.
 */
export function chunksOfDescriptor(fd: number): AsyncIterable<Buffer> {
  if (isatty(fd)) return new ReadStream(fd);
  const stats = fstatSync(fd);
  return stats.isFIFO() || stats.isSocket() ? new Socket({ fd, readable: true, writable: false }) : poll(fd);
}

export const chunksOfPath = (path: string): AsyncIterable<Buffer> =>
  chunksOfDescriptor(openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));

async function* poll(fd: number): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (;;) {
    try {
      const length = readSync(fd, buffer, 0, CHUNK_BYTES, null);
      if (length === 0) return;
      yield Buffer.from(buffer.subarray(0, length));
    } catch (error) {
      if (systemCode(error) !== 'EAGAIN') throw error;
      await sleep(POLL_MS);
    }
  }
}
