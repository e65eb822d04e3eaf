import { type Sample, spread } from './read-samples';

/** Together 16 KiB: enough for statistics, and little enough to look at byte by byte on every start. */
const PIECE_COUNT = 32;
const PIECE_BYTES = 512;

const HOLE = Buffer.alloc(PIECE_BYTES);

/** Without most of the NULs that a rotated or preallocated log starts or ends with, unless there is nothing else. */
function withoutHoles(bytes: Buffer): Buffer {
  const isHole = (at: number): boolean => HOLE.equals(bytes.subarray(at, at + PIECE_BYTES));
  let start = 0;
  let end = bytes.length;
  while (isHole(start)) start += PIECE_BYTES;
  while (end - start > PIECE_BYTES && isHole(end - PIECE_BYTES)) end = Math.ceil((end - PIECE_BYTES) / 4) * 4;
  return start < end ? bytes.subarray(start, end) : HOLE.subarray(0, bytes.length);
}

/** A few KiB from all over the samples, with code units still aligned. */
export function probe(samples: readonly Sample[]): Buffer {
  const stretches = samples.map(({ bytes }) => withoutHoles(bytes));
  const whole = stretches.length === 1 ? stretches[0] : undefined;
  if (whole && whole.length <= PIECE_COUNT * PIECE_BYTES) return whole;
  const pieces = whole
    ? spread(whole.length, PIECE_COUNT, PIECE_BYTES).map((at) => whole.subarray(at, at + PIECE_BYTES))
    : stretches.map((bytes) => bytes.subarray(0, PIECE_BYTES));
  return Buffer.concat(pieces.map((piece) => piece.subarray(0, piece.length - (piece.length % 4))));
}
