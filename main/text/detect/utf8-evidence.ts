import { isAscii, isUtf8 } from 'node:buffer';
import { announcedBytes, isContinuation, utf8 } from '../encodings/utf8';
import type { Sample } from './read-samples';

/** The sample without a character that its start or its end cuts. The end of a growing file cuts them too. */
function withoutCutCharacters({ bytes, startsFile }: Sample): Buffer {
  let start = 0;
  while (!startsFile && start < 3 && isContinuation(bytes[start])) start++;
  const last = utf8.characterStart(bytes, Math.max(0, bytes.length - 1));
  return bytes.subarray(start, last + announcedBytes(bytes[last] ?? 0) > bytes.length ? last : bytes.length);
}

export interface Utf8Evidence {
  /** Characters of several bytes. */
  readonly valid: number;
  /** Sequences that show as a replacement mark. */
  readonly invalid: number;
}

/** Blocks this small are mostly ASCII in a log, and are skipped at native speed. */
const BLOCK_BYTES = 1024;

export function utf8Evidence(samples: readonly Sample[]): Utf8Evidence {
  let valid = 0;
  let invalid = 0;
  for (const bytes of samples.map(withoutCutCharacters)) {
    for (let at = 0; at < bytes.length;) {
      const end = Math.min(at + BLOCK_BYTES, bytes.length);
      if (isAscii(bytes.subarray(at, end))) at = end;
      while (at < end) {
        const lead = bytes[at] ?? 0;
        const length = lead < 0x80 ? 1 : utf8.characterBytes(bytes, at);
        if (length > 1 && length === announcedBytes(lead)) valid++;
        else if (lead >= 0x80) invalid++;
        at += length;
      }
    }
  }
  return { valid, invalid };
}

export const allUtf8 = (samples: readonly Sample[]): boolean =>
  samples.every((sample) => isAscii(sample.bytes) || isUtf8(withoutCutCharacters(sample)));
