import { asBuffer } from './as-buffer';
import type { Encoding } from './encoding';
import { hasLoneSurrogate, isHighSurrogate, isLowSurrogate, REPLACEMENT, replaceLoneSurrogates } from './surrogates';

export function utf16(bigEndian: boolean): Encoding {
  const highByte = bigEndian ? 0 : 1;
  // The high byte alone tells a surrogate.
  const isPair = (bytes: Uint8Array, at: number): boolean =>
    at >= 0 &&
    at + 4 <= bytes.length &&
    isHighSurrogate((bytes[at + highByte] ?? 0) << 8) &&
    isLowSurrogate((bytes[at + 2 + highByte] ?? 0) << 8);

  return {
    name: bigEndian ? 'UTF-16BE' : 'UTF-16LE',
    unitBytes: 2,
    bigEndian,
    selfSynchronizing: true,
    decode(bytes) {
      const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
      const littleEndian = bigEndian ? Buffer.from(units).swap16() : asBuffer(units);
      const text = replaceLoneSurrogates(littleEndian.toString('utf16le'));
      return units.length < bytes.length ? text + REPLACEMENT : text;
    },
    encode(text) {
      if (hasLoneSurrogate(text)) return undefined;
      const bytes = Buffer.from(text, 'utf16le');
      return bigEndian ? bytes.swap16() : bytes;
    },
    characterBytes: (bytes, at) => (isPair(bytes, at) ? 4 : at + 2 <= bytes.length ? 2 : 1),
    characterStart(bytes, at) {
      const unit = at - (at % 2);
      return isPair(bytes, unit - 2) ? unit - 2 : unit;
    },
  };
}
