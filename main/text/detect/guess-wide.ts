import type { Encoding } from '../encodings/encoding';
import { loadEncoding } from '../encodings/load-encoding';
import type { Guess } from './guess';

export const WIDE_ENCODINGS: readonly string[] = ['UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE'];

/**
 * Each reading of the bytes is priced by roughly how many bits of surprise it holds, and the cheapest wins. A run
 * of NULs is one surprise, however long it is.
 */
const BITS = {
  ascii: 5,
  highByte: 6,
  /** Legacy text has its high bytes in runs, or else few of them. */
  firstHighByte: 8,
  control: 13,
  sameBlock: 6,
  everyday: 9,
  rare: 18,
  invalid: 30,
  /** From ASCII to something else, or back. */
  change: 4,
  /** The last byte is that of an LF, and the wide reading makes it part of another character. */
  lostLineEnd: 10,
};

/** A wide reading must win by this many bits to be taken, and by this many to be certain. */
const LEAST_LEAD = 5;
const CERTAIN_LEAD = 30;

/** More invalid characters than this, and the content is no text in that encoding. */
const INVALID_SHARE = 0.05;

const PLAIN = /[\x07-\r\x1b -~]/;
const INVALID = /[\p{Cc}\p{Cn}\p{Co}\ufffd]/u;
const IDEOGRAPH_OR_HANGUL = /[\u3400-\u9fff\uac00-\ud7a3]/;
const CJK_COMPANION = /[\u3000-\u30ff\uff01-\uff5e]/;

function narrowBits(bytes: Uint8Array): number {
  let bits = 0;
  bytes.forEach((byte, at) => {
    if (byte === 0 && bytes[at - 1] === 0) return;
    if (byte >= 0x80) bits += (bytes[at - 1] ?? 0) >= 0x80 ? BITS.highByte : BITS.firstHighByte;
    else bits += PLAIN.test(String.fromCharCode(byte)) ? BITS.ascii : BITS.control;
  });
  return bits;
}

function wideBits(bytes: Uint8Array, encoding: Encoding, isEveryday: (character: string) => boolean): number {
  const text = encoding.decode(bytes);
  const stretches = text.split(/\0+/);
  const content = stretches.join('');
  let bits = (stretches.length - 1) * BITS.control;
  if (bytes.at(-1) === 0x0a && !text.endsWith('\n')) bits += BITS.lostLineEnd;
  let invalid = 0;
  let block = 0;
  let wasPlain: boolean | undefined;
  for (const character of content) {
    const plain = PLAIN.test(character);
    if (wasPlain === !plain) bits += BITS.change;
    wasPlain = plain;
    if (plain) bits += BITS.ascii;
    else if (INVALID.test(character)) invalid++;
    else if (CJK_COMPANION.test(character) || isEveryday(character)) bits += BITS.everyday;
    else if (IDEOGRAPH_OR_HANGUL.test(character)) bits += BITS.rare;
    else {
      // The letters of an alphabet lie together, and the Latin ones go with any.
      const own = (character.codePointAt(0) ?? 0) >> 8;
      bits += own === block || own <= 1 ? BITS.sameBlock : BITS.rare;
      block = own;
    }
  }
  return invalid > 1 + content.length * INVALID_SHARE ? Infinity : bits + invalid * BITS.invalid;
}

/** The best of the wide `candidates`, if it reads better than single bytes do or if one of them is `required`. */
export async function guessWide(
  bytes: Uint8Array,
  candidates: readonly string[],
  required: boolean,
): Promise<Guess | undefined> {
  const narrow = required ? Infinity : narrowBits(bytes);
  const encodings = await Promise.all(candidates.map(loadEncoding));

  function choose(isEveryday: (character: string) => boolean): Guess | undefined {
    const [best, next] = encodings
      .map((encoding) => ({ encoding: encoding.name, bits: wideBits(bytes, encoding, isEveryday) }))
      .sort((a, b) => a.bits - b.bits || 0);
    if (!best || !(required || best.bits + LEAST_LEAD <= narrow)) return undefined;
    const certain = Math.min(narrow, next?.bits ?? Infinity) - best.bits >= CERTAIN_LEAD;
    return { encoding: best.encoding, uncertain: !certain };
  }

  // Most files are plain to see without the tables that tell everyday ideographs from rare ones.
  const quick = choose(() => false);
  if (quick && !quick.uncertain) return quick;
  if (!choose((character) => IDEOGRAPH_OR_HANGUL.test(character))) return undefined;
  const everyday = await (await import('./everyday-characters')).everydayCharacters();
  return choose((character) => everyday.has(character));
}
