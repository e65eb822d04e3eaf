import { asBuffer } from './as-buffer';
import type { Encoding } from './encoding';
import { hasLoneSurrogate } from './surrogates';

export const isContinuation = (byte: number | undefined): boolean => byte !== undefined && (byte & 0xc0) === 0x80;

/** How long a character that starts with `lead` is when whole; 1 for a byte that starts none. */
export function announcedBytes(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 1;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** An invalid sequence is the longest start of a valid one, as in the Encoding Standard and so in V8. */
function characterBytes(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0;
  const whole = announcedBytes(lead);
  if (whole === 1) return 1;
  // These bounds rule out overlong forms, surrogates and what lies past U+10FFFF.
  const second = bytes[at + 1] ?? 0;
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 1;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 1;
  let length = 2;
  while (length < whole && isContinuation(bytes[at + length])) length++;
  return length;
}

function characterStart(bytes: Uint8Array, at: number): number {
  let start = at;
  while (start > 0 && at - start < 3 && isContinuation(bytes[start])) start--;
  return start + characterBytes(bytes, start) > at ? start : at;
}

export const utf8: Encoding = {
  name: 'UTF-8',
  unitBytes: 1,
  bigEndian: false,
  selfSynchronizing: true,
  decode: (bytes) => asBuffer(bytes).toString('utf8'),
  encode: (text) => (hasLoneSurrogate(text) ? undefined : Buffer.from(text, 'utf8')),
  characterBytes,
  characterStart,
};
