import { shownText } from '../../shared/escape-codes';
import type { SearchSpec } from '../../shared/search-spec';
import type { KernelMemory } from '../scan/kernel-memory';
import { textEnd } from '../text/marks';
import type { TextSource } from '../text/text-source';
import { compileMatcher, type Matcher } from './matcher';
import { buildPrefilter, type Prefilter } from './prefilter';

/** Takes the places in kernel memory where a line starts and ends. */
export type LineVisitor = (start: number, end: number) => void;

/** Enough text to tell rare bytes from common ones. */
const SAMPLE_BYTES = 32 * 1024;

/** ASCII lines that are all tested are decoded this much at a time, a size that V8 allocates cheaply. */
const DECODE_AHEAD_BYTES = 32 * 1024;

/** Finds the selected lines among whole lines in kernel memory. One serves one search in one encoding. */
export class ChunkSearcher {
  readonly matcher: Matcher;
  /** By whether the chunk is ASCII, where case-insensitive needles are simpler. */
  private readonly prefilters = new Map<boolean, Prefilter | undefined>();

  constructor(
    spec: SearchSpec,
    private readonly memory: KernelMemory,
  ) {
    this.matcher = compileMatcher(spec);
  }

  search(text: TextSource, start: number, end: number, visit: LineVisitor): void {
    const { memory } = this;
    const found = memory.classify(start, end);
    const ascii = found.ascii && text.encoding.unitBytes === 1;
    const hidesCodes = found.escapeByte && !this.matcher.rawCodes && this.hasEscape(text, start, end);
    // A hidden escape sequence can stand in the middle of a needle, and only units of a byte can be rid of them.
    const prefilter = hidesCodes && text.encoding.unitBytes > 1 ? undefined : this.prefilter(text, ascii, start, end);
    const candidates =
      prefilter && memory[hidesCodes ? 'shownLinesWithNeedles' : 'linesWithNeedles'](prefilter.table, start, end);
    const exact = prefilter?.exact && !hidesCodes;
    const dense = !candidates || candidates.length > (end - start) / 256;
    const decode = ascii ? this.asciiDecoder(end, dense ? DECODE_AHEAD_BYTES : 0) : this.decoder(text);
    const selects = (from: number, to: number): boolean => {
      const line = decode(from, textEnd(memory.bytes, from, to, text));
      return this.matcher.test(hidesCodes ? shownText(line) : line);
    };

    if (candidates && !prefilter.selectsOthers) {
      for (let i = 0; i < candidates.length; i += 2) {
        const from = candidates[i] ?? 0;
        const to = candidates[i + 1] ?? 0;
        if (exact || selects(from, to)) visit(from, to);
      }
      return;
    }
    let from = start;
    let next = 0;
    for (const to of memory.splitLines(start, end)) {
      if (candidates && (next === candidates.length || candidates[next] !== from)) visit(from, to);
      else {
        next += 2;
        if (!exact && selects(from, to)) visit(from, to);
      }
      from = to;
    }
  }

  /** In UTF-16 and UTF-32 the byte 0x1B is also a part of ordinary characters. */
  private hasEscape({ encoding }: TextSource, start: number, end: number): boolean {
    return this.memory.bytes.subarray(start, end).includes(Buffer.from(encoding.encode('\x1b') ?? []));
  }

  private prefilter({ encoding }: TextSource, ascii: boolean, start: number, end: number): Prefilter | undefined {
    if (!this.prefilters.has(ascii)) {
      const sample = this.memory.bytes.subarray(start, Math.min(end, start + SAMPLE_BYTES));
      this.prefilters.set(ascii, buildPrefilter(this.matcher.condition, { encoding, ascii }, sample));
    }
    return this.prefilters.get(ascii);
  }

  private decoder({ encoding }: TextSource): (from: number, to: number) => string {
    return (from, to) => encoding.decode(this.memory.bytes.subarray(from, to));
  }

  private asciiDecoder(end: number, ahead: number): (from: number, to: number) => string {
    let decoded = '';
    let start = 0;
    return (from, to) => {
      if (to > start + decoded.length) {
        start = from;
        decoded = this.memory.bytes.toString('latin1', from, Math.min(end, to + ahead));
      }
      return decoded.slice(from - start, to - start);
    };
  }
}
