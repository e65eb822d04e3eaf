import { type Sample, spread } from './read-samples';

/** Together 8 KiB: enough for statistics, and little enough to look at byte by byte on every start. */
const PIECE_COUNT = 32;
const PIECE_BYTES = 256;

/** A few KiB from all over the samples, with code units still aligned. */
export function probe(samples: readonly Sample[]): Buffer {
  const whole = samples.length === 1 ? samples[0]?.bytes : undefined;
  if (whole && whole.length <= PIECE_COUNT * PIECE_BYTES) return whole;
  const pieces = whole
    ? spread(whole.length, PIECE_COUNT, PIECE_BYTES).map((at) => whole.subarray(at, at + PIECE_BYTES))
    : samples.map(({ bytes }, index) =>
        index === 0 ? bytes.subarray(0, PIECE_BYTES) : bytes.subarray(Math.max(0, bytes.length - PIECE_BYTES) & ~3),
      );
  return Buffer.concat(pieces);
}
