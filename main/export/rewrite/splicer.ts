import { cannotSpell, growsTooMuch } from '../../../shared/errors/export-errors';
import type { Encoding } from '../../text/encodings/encoding';
import { utf8 } from '../../text/encodings/utf8';

/** The most that one step of a rewrite puts out. */
export const MAX_STEP_BYTES = 16 * 1024 * 1024;

/** A step that has put out this much ends at the next chance, which leaves the rest for one line to grow into. */
const ENOUGH_BYTES = 4 * 1024 * 1024;

/** Builds output from stretches of input and new text. Both lie in one buffer, where a short copy is cheapest. */
export class Splicer {
  /** The input starts at 0. */
  bytes: Buffer;
  /** Where in the file the input is from. */
  offset = 0;
  private end: number;
  private readonly converts: boolean;

  constructor(
    private readonly inputBytes: number,
    private readonly from: Encoding,
    toUtf8: boolean,
  ) {
    this.bytes = Buffer.allocUnsafeSlow(3 * inputBytes);
    this.end = inputBytes;
    this.converts = toUtf8 && from !== utf8;
  }

  get length(): number {
    return this.end - this.inputBytes;
  }

  get hasEnough(): boolean {
    return this.length >= ENOUGH_BYTES;
  }

  spell(text: string): Uint8Array {
    const encoding = this.converts ? utf8 : this.from;
    const bytes = encoding.encode(text);
    if (!bytes) throw cannotSpell(text, encoding.name);
    return bytes;
  }

  copy(start: number, end: number): void {
    if (end <= start) return;
    if (this.converts) {
      this.add(Buffer.from(this.from.decode(this.bytes.subarray(start, end))));
    } else {
      this.reserve(end - start);
      this.bytes.copyWithin(this.end, start, end);
      this.end += end - start;
    }
  }

  add(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  clear(): void {
    this.end = this.inputBytes;
  }

  /** A copy of the output: in `room` if it fits, else in memory of its own. */
  output(room?: Uint8Array): Uint8Array {
    const output = room && this.length <= room.length ? room.subarray(0, this.length) : new Uint8Array(this.length);
    this.bytes.copy(output, 0, this.inputBytes, this.end);
    return output;
  }

  private reserve(more: number): void {
    if (this.end + more <= this.bytes.length) return;
    if (this.length + more > MAX_STEP_BYTES) throw growsTooMuch(this.offset, MAX_STEP_BYTES);
    const larger = Buffer.allocUnsafeSlow(this.inputBytes + Math.min(MAX_STEP_BYTES, 2 * (this.length + more)));
    this.bytes.copy(larger, 0, 0, this.end);
    this.bytes = larger;
  }
}
