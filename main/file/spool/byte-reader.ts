import { cannotRead } from '../../../shared/errors/file-errors';
import { cutOff } from '../../../shared/errors/spool-errors';

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Reads a sequence of chunks in whatever portions a format calls for. */
export class ByteReader {
  /** How many bytes have been consumed. */
  position = 0;
  private readonly chunks: AsyncIterator<Buffer> | Iterator<Buffer>;
  private held: Buffer = Buffer.alloc(0);
  private filling?: Promise<boolean>;

  constructor(
    chunks: Chunks,
    /** What to call the input in a message. */
    readonly name: string,
  ) {
    this.chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /** All that is at hand, without consuming it. Waits for at least `length` bytes; gives fewer only at the end. */
  async peek(length = 1): Promise<Buffer> {
    while (this.held.length < length && (await (this.filling ??= this.fill())));
    return this.held;
  }

  /** Like `peek`, where the format says that the bytes must be there. */
  async expect(length = 1): Promise<Buffer> {
    const bytes = await this.peek(length);
    if (bytes.length < length) throw cutOff(this.name);
    return bytes;
  }

  /** Consumes bytes that have been peeked at. */
  consume(length: number): Buffer {
    const bytes = this.held.subarray(0, length);
    this.held = this.held.subarray(length);
    this.position += bytes.length;
    return bytes;
  }

  async take(length: number): Promise<Buffer> {
    await this.expect(length);
    return this.consume(length);
  }

  /** Passes on exactly `length` bytes, a chunk at a time. */
  async copy(length: number, to: (bytes: Buffer) => void): Promise<void> {
    for (const end = this.position + length; this.position < end;) {
      await this.expect();
      to(this.consume(end - this.position));
    }
  }

  /** Consumes bytes up to the first that satisfies `stop`, or to the end. */
  async skipUntil(stop: (byte: number) => boolean): Promise<void> {
    for (let bytes; (bytes = await this.peek()).length > 0;) {
      const found = bytes.findIndex(stop);
      this.consume(found < 0 ? bytes.length : found);
      if (found >= 0) return;
    }
  }

  private async fill(): Promise<boolean> {
    try {
      const next = await Promise.resolve().then(() => this.chunks.next());
      if (next.done) return false;
      this.held = this.held.length === 0 ? next.value : Buffer.concat([this.held, next.value]);
      return true;
    } catch (error) {
      throw cannotRead(this.name, error);
    } finally {
      this.filling = undefined;
    }
  }
}
