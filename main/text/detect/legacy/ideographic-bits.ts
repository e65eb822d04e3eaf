import type { Encoding } from '../../encodings/encoding';
import { isEveryday, type MultiByteLayout } from '../../encodings/multi-byte-layouts';
import { FREQUENT_CHARACTERS } from './frequent-characters';

const BITS = {
  kana: 7,
  punctuation: 7,
  frequent: 9,
  everyday: 13.5,
  rare: 18,
  invalid: 30,
  /** One byte of Shift_JIS, where most of the letters of other code pages fall. */
  halfWidthKana: 7.5,
  /** Other readings get the ASCII byte for nothing that this one takes as the second of a character. */
  asciiTrail: -4,
  nextToLatin: 3,
};

function characterBits(character: string, everyday: boolean, frequent: string, japanese: boolean): number {
  if (/[\p{Cc}\ufffd]/u.test(character)) return BITS.invalid;
  if (/[\u3000、。，：；！？（）「」“”…・]/.test(character)) return BITS.punctuation;
  if (/[\uff61-\uff9f]/.test(character)) return BITS.halfWidthKana;
  if (japanese && /[ぁ-んァ-ヶー]/.test(character)) return BITS.kana;
  if (frequent.includes(character)) return BITS.frequent;
  return everyday ? BITS.everyday : BITS.rare;
}

/** How surprising `bytes` are as Chinese, Japanese or Korean in the encoding, on the scale of `alphabetBits`. */
export function ideographicBits(bytes: Uint8Array, encoding: Encoding, layout: MultiByteLayout): number {
  const frequent = FREQUENT_CHARACTERS[encoding.name] ?? '';
  const japanese = encoding.name === 'Shift_JIS' || encoding.name === 'EUC-JP';
  const isLatin = (byte = 0): boolean => /[a-z]/i.test(String.fromCharCode(byte));
  let bits = 0;
  let afterLatin = false;
  for (let at = 0, length; at < bytes.length; at += length) {
    length = encoding.characterBytes(bytes, at);
    const lead = bytes[at] ?? 0;
    if (lead >= 0x80) {
      const trail = length === 2 ? (bytes[at + 1] ?? 0) : undefined;
      const everyday = trail !== undefined && isEveryday(layout, lead, trail);
      bits += characterBits(encoding.decode(bytes.subarray(at, at + length)), everyday, frequent, japanese);
      if (trail !== undefined && trail < 0x80 && !afterLatin) bits += BITS.asciiTrail;
      if (afterLatin) bits += BITS.nextToLatin;
      if (isLatin(bytes[at + length])) bits += BITS.nextToLatin;
    }
    afterLatin = isLatin(lead);
  }
  return bits;
}
