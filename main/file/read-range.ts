import { fileShrank } from '../../shared/errors/file-errors';
import { byteOffset } from '../../shared/position';
import type { ByteSource } from './byte-source';

/** Exactly the bytes from `start` to `end`, which the source is known to have had. */
export async function readRange(source: ByteSource, start: number, end: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(Math.max(0, end - start));
  if ((await source.read(byteOffset(start), bytes)) < bytes.length) throw fileShrank();
  return bytes;
}
