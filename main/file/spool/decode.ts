import { setTimeout as sleep } from 'node:timers/promises';
import { cutOff, trailingGarbage } from '../../../shared/errors/spool-errors';
import type { ByteReader } from './byte-reader';
import { compressionOf, isPartialSignature, SIGNATURE_BYTES, type Compression } from './compression';
import type { Emit } from './decoders/decoder';
import { gzip } from './decoders/gzip';

/** How long a pipe may pause within what could be a signature or text, such as `B`, before it counts as text. */
const PATIENCE_MS = 250;

/** Emits all of `input`, decompressed if it is compressed. */
export async function decode(input: ByteReader, emit: Emit): Promise<void> {
  const format = await sniff(input);
  if (format) return decodeMembers(format, input, emit);
  while ((await input.peek()).length > 0) emit(input.consume(Infinity));
}

const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;

async function sniff(input: ByteReader): Promise<Compression | undefined> {
  let head = await input.peek();
  while (isPartialSignature(head)) {
    const more = input.peek(head.length + 1);
    const longer = await (head.every(isPrintable) ? Promise.race([more, sleep(PATIENCE_MS, head)]) : more);
    if (longer.length === head.length) break;
    head = longer;
  }
  return compressionOf(head);
}

async function decodeMembers(format: Compression, input: ByteReader, emit: Emit): Promise<void> {
  for (;;) {
    await gzip(input, emit);
    // xz pads between streams, and tapes and block devices pad any file.
    await input.skipUntil((byte) => byte !== 0);
    const head = await input.peek(SIGNATURE_BYTES);
    if (head.length === 0) return;
    if (isPartialSignature(head, format)) throw cutOff(input.name);
    if (compressionOf(head) !== format) throw trailingGarbage(input.name, format);
  }
}
