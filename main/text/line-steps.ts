import { byteOffset, type ByteOffset } from '../../shared/position';
import { LINE_MARKS, readMarkEnds } from './marks';
import { unitStart, type TextSource } from './text-source';

/** Where a walk over lines came to, and how many it passed: fewer than asked only at an end of the text. */
export interface Steps {
  readonly at: ByteOffset;
  readonly lines: number;
}

/** Most walks end within a line or two, so reads start small and double. */
const nextReach = (text: TextSource, reach: number): number => Math.min(2 * reach, text.sizes.chunkBytes);

/** Walks to the end of the `count`th line from the one that holds `from`. */
export async function stepForward(text: TextSource, from: number, count: number, signal?: AbortSignal): Promise<Steps> {
  let lines = 0;
  let passed = from;
  let at = unitStart(text, from);
  for (let reach = text.sizes.rowBytes; lines < count && at < text.bytes; reach = nextReach(text, reach)) {
    signal?.throwIfAborted();
    const to = Math.min(text.bytes, at + reach);
    const ends = (await readMarkEnds(text, LINE_MARKS[text.format.eol], at, to)).slice(0, count - lines);
    lines += ends.length;
    passed = ends.at(-1) ?? passed;
    at = to;
  }
  if (lines < count && passed < text.bytes) return { at: byteOffset(text.bytes), lines: lines + 1 };
  return { at: byteOffset(passed), lines };
}

/** Walks back to the `count`th line that starts before `from`. */
export async function stepBack(text: TextSource, from: number, count: number, signal?: AbortSignal): Promise<Steps> {
  const first = text.format.bomBytes;
  if (count === 0 || from <= first) return { at: byteOffset(Math.max(from, first)), lines: 0 };
  let lines = 0;
  let to = unitStart(text, from - 1);
  for (let reach = text.sizes.rowBytes; to > first; reach = nextReach(text, reach)) {
    signal?.throwIfAborted();
    const at = Math.max(first, to - reach);
    const ends = await readMarkEnds(text, LINE_MARKS[text.format.eol], at, to);
    const start = ends[ends.length - (count - lines)];
    if (start !== undefined) return { at: byteOffset(start), lines: count };
    lines += ends.length;
    to = at;
  }
  return { at: byteOffset(first), lines: lines + 1 };
}

/** The start of the line that holds `at`. Past the end, that is the last line. */
export async function lineStartAt(text: TextSource, at: number, signal?: AbortSignal): Promise<ByteOffset> {
  return (await stepBack(text, Math.min(at + 1, text.bytes), 1, signal)).at;
}

/** Whether the text ends inside a line, which more bytes would extend. */
export async function endsInsideLine(text: TextSource): Promise<boolean> {
  if (text.bytes <= text.format.bomBytes) return false;
  const ends = await readMarkEnds(text, LINE_MARKS[text.format.eol], unitStart(text, text.bytes - 1), text.bytes);
  return ends.length === 0;
}

/** The end of the last line that more bytes cannot change. A final CR may yet be joined by an LF. */
export async function lastLineEnd(text: TextSource): Promise<ByteOffset> {
  const end = Math.max(text.format.bomBytes, unitStart(text, text.bytes));
  const { always } = LINE_MARKS[text.format.eol];
  const ends =
    end > text.format.bomBytes ? await readMarkEnds(text, { always }, end - text.encoding.unitBytes, end) : [];
  return ends.length > 0 ? byteOffset(end) : (await stepBack(text, end, 1)).at;
}
