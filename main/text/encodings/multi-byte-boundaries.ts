import type { Encoding } from './encoding';
import { isEveryday, isLead, type MultiByteLayout } from './multi-byte-layouts';
import { REPLACEMENT } from './surrogates';

/** In choosing an alignment, an invalid sequence weighs as much as this many rare characters. */
const INVALID_WEIGHT = 8;

/** In EUC-JP, the first of the three bytes of a JIS X 0212 character. */
const JIS_X_0212 = 0x8f;

const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

/** Finds the edges of characters exactly where the Encoding Standard's decoders put them. */
export function multiByteBoundaries(
  layout: MultiByteLayout,
  decode: Encoding['decode'],
): Pick<Encoding, 'characterBytes' | 'characterStart'> {
  const { longestCharacter } = layout;
  const leadBytes = Array.from({ length: 256 }, (_, byte) => isLead(layout, byte));
  const leadAt = (bytes: Uint8Array, at: number): boolean => leadBytes[bytes[at] ?? 0] === true;
  const pairs = new Map<number, boolean>();

  function isCharacter(lead: number, trail: number): boolean {
    let known = pairs.get(lead * 256 + trail);
    if (known === undefined) {
      known = !decode(Uint8Array.of(lead, trail)).startsWith(REPLACEMENT);
      pairs.set(lead * 256 + trail, known);
    }
    return known;
  }

  /** An invalid sequence takes in the byte that broke it, unless that is ASCII. */
  function characterBytes(bytes: Uint8Array, at: number): number {
    if (!leadAt(bytes, at)) return 1;
    const lead = bytes[at] ?? 0;
    const second = bytes[at + 1] ?? 0;
    if (longestCharacter === 4 && isDigit(second)) return leadAt(bytes, at + 2) && isDigit(bytes[at + 3] ?? 0) ? 4 : 1;
    if (second < 0x80) return isCharacter(lead, second) ? 2 : 1;
    const hasThird = longestCharacter === 3 && lead === JIS_X_0212 && second >= 0xa1 && second <= 0xfe;
    return hasThird && (bytes[at + 2] ?? 0) >= 0x80 ? 3 : 2;
  }

  /** Whether a character ends with the byte at `at`, however the bytes before it pair up. */
  function surelyEnds(bytes: Uint8Array, at: number): boolean {
    if (leadAt(bytes, at)) return false;
    return longestCharacter < 4 || !isDigit(bytes[at] ?? 0) || (at > 0 && !leadAt(bytes, at - 1));
  }

  /** How unlike text the bytes are if a character starts at `from`. The last few may be cut, so they do not count. */
  function oddness(bytes: Uint8Array, from: number): number {
    let total = 0;
    for (let at = from, length; at + longestCharacter <= bytes.length; at += length) {
      length = characterBytes(bytes, at);
      const lead = bytes[at] ?? 0;
      const trail = bytes[at + 1] ?? 0;
      if (length === 1 ? leadAt(bytes, at) : length === 2 && !isCharacter(lead, trail)) total += INVALID_WEIGHT;
      else if (length > 2) total += decode(bytes.subarray(at, at + length)) === REPLACEMENT ? INVALID_WEIGHT : 1;
      else if (length === 2 && !isEveryday(layout, lead, trail)) total++;
    }
    return total;
  }

  /** A place at or before `at` where a character starts: a certain one if there is any, else the likeliest. */
  function anchor(bytes: Uint8Array, at: number): number {
    for (let before = at - 1; before >= 0; before--) if (surelyEnds(bytes, before)) return before + 1;
    // Skipping a byte has a price, or an odd first character would always be taken for the tail of a cut one.
    const odds = Array.from(
      { length: Math.min(longestCharacter, at + 1) },
      (_, from) => oddness(bytes, from) + Math.sign(from),
    );
    return odds.indexOf(Math.min(...odds));
  }

  function characterStart(bytes: Uint8Array, at: number): number {
    let start = anchor(bytes, at);
    for (let next = start; next <= at; next += characterBytes(bytes, next)) start = next;
    return start;
  }

  return { characterBytes, characterStart };
}
