import { createSinglebyteDecoder, createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import type { Encoding } from './encoding';

export function singleByte(name: string): Encoding {
  const encodeOrThrow = createSinglebyteEncoder(name.toLowerCase());
  return {
    name,
    unitBytes: 1,
    bigEndian: false,
    selfSynchronizing: true,
    decode: createSinglebyteDecoder(name.toLowerCase(), true),
    encode(text) {
      try {
        return encodeOrThrow(text);
      } catch {
        return undefined;
      }
    },
    characterBytes: () => 1,
    characterStart: (_bytes, at) => at,
  };
}
