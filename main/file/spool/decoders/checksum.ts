import CRC32 from 'crc-32';
import zlib from 'node:zlib';
import type { Emit } from './decoder';

/** Node has its own, several times faster, from 20.15 on. */
const crc32: (bytes: Uint8Array, before: number) => number =
  (zlib as Partial<typeof zlib>).crc32 ?? ((bytes, before) => CRC32.buf(bytes, before) >>> 0);

/** The CRC-32 and the length of what passes through, which both gzip and zip record. */
export class Checksum {
  crc = 0;
  bytes = 0;

  constructor(private readonly next: Emit) {}

  readonly emit: Emit = (bytes) => {
    this.crc = crc32(bytes, this.crc);
    this.bytes += bytes.length;
    this.next(bytes);
  };
}
