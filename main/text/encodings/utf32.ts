import type { Encoding } from './encoding';
import { hasLoneSurrogate, isHighSurrogate, isLowSurrogate, REPLACEMENT } from './surrogates';

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function decode(bytes: Uint8Array, littleEndian: boolean): string {
  const input = viewOf(bytes);
  const utf16 = Buffer.allocUnsafe(bytes.length);
  const output = viewOf(utf16);
  let length = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    let point = input.getUint32(at, littleEndian);
    if (point > 0x10ffff || isHighSurrogate(point) || isLowSurrogate(point)) point = 0xfffd;
    if (point > 0xffff) {
      output.setUint16(length, 0xd800 + ((point - 0x10000) >> 10), true);
      length += 2;
      point = 0xdc00 + (point & 0x3ff);
    }
    output.setUint16(length, point, true);
    length += 2;
  }
  const text = utf16.toString('utf16le', 0, length);
  return bytes.length % 4 === 0 ? text : text + REPLACEMENT;
}

function encode(text: string, littleEndian: boolean): Uint8Array {
  const bytes = new Uint8Array(text.length * 4);
  const output = viewOf(bytes);
  let length = 0;
  for (const character of text) {
    output.setUint32(length, character.codePointAt(0) ?? 0, littleEndian);
    length += 4;
  }
  return bytes.subarray(0, length);
}

export const utf32 = (bigEndian: boolean): Encoding => ({
  name: bigEndian ? 'UTF-32BE' : 'UTF-32LE',
  unitBytes: 4,
  bigEndian,
  selfSynchronizing: true,
  decode: (bytes) => decode(bytes, !bigEndian),
  encode: (text) => (hasLoneSurrogate(text) ? undefined : encode(text, !bigEndian)),
  characterBytes: (bytes, at) => Math.max(1, Math.min(4, bytes.length - at)),
  characterStart: (_bytes, at) => at - (at % 4),
});
