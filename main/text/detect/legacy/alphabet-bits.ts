import type { Alphabet } from './alphabets';

const BITS = {
  /** A letter of the code page that the language does not use, as in a name. */
  foreignLetter: 11,
  commonSign: 6,
  rareSign: 13,
  invalid: 25,
  /** A sign inside a word, or an apostrophe that starts one. */
  misplacedSign: 6,
  /** A Latin letter next to one of another script. */
  mixedScripts: 8,
  /** Latin alphabets seldom have two accented letters in a row. */
  accentsInRow: 2.5,
  loneLetter: 3,
  capital: 2,
  oddCase: 7,
  /** Two vowels or two consonants. */
  sameKind: 1.3,
  misspelt: 6,
  lackedLetter: 3,
};

const COMMON_SIGNS = '\u00a0°€£«»“”„‘’–—…•·©®™§µ±×¿¡№ºª²³½';
const JOINERS = '\u00a0’–—·';
const VOWELS = /[aeiouyæøœıаеиоуыэюяієαεηιουω]/;
const HAS_VOWELS = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u;

interface Glyph {
  readonly small: string;
  readonly ascii: boolean;
  readonly letter: boolean;
  readonly capital: boolean;
  /** Undefined in a script that does not write its vowels as letters. */
  readonly vowel: boolean | undefined;
  /** The price if no alphabet has it. */
  readonly bits: number;
}

const glyphs = new Map<string, Glyph>();

function glyphOf(character: string): Glyph {
  let glyph = glyphs.get(character);
  if (glyph) return glyph;
  // The small form of a dotted capital I is two characters, and an ASCII letter at that.
  const small = character === 'İ' ? character : character.toLowerCase();
  const common = COMMON_SIGNS.includes(character);
  const letter = !common && /[\p{L}\p{M}]/u.test(character);
  const sign = common ? BITS.commonSign : /[\p{Cc}\p{Co}\ufffd]/u.test(character) ? BITS.invalid : BITS.rareSign;
  glyph = {
    small,
    ascii: character < '\x80',
    letter,
    capital: /\p{Lu}/u.test(character),
    vowel: HAS_VOWELS.test(character) ? VOWELS.test(character.toLowerCase().normalize('NFD')) : undefined,
    bits: letter ? BITS.foreignLetter : sign,
  };
  glyphs.set(character, glyph);
  return glyph;
}

/** Frequencies fall off about evenly from the commonest letter to one that is 30 times as rare. */
function letterBits(letters: string): Map<string, number> {
  const weights = Array.from(letters, (_, rank) => 30 ** (-rank / Math.max(letters.length, 10)));
  const total = weights.reduce((sum, weight) => sum + weight);
  return new Map(weights.map((weight, rank) => [letters.charAt(rank), Math.log2(total / weight)]));
}

/** The price of `glyph` following `previous`, where both are letters and at least one is outside ASCII. */
function pairBits(previous: Glyph, glyph: Glyph, latin: boolean): number {
  let bits = glyph.vowel === undefined ? BITS.sameKind / 2 : glyph.vowel === previous.vowel ? BITS.sameKind : 0;
  if (glyph.capital && !previous.capital) bits += BITS.oddCase;
  if (latin && !glyph.ascii && !previous.ascii) bits += BITS.accentsInRow;
  if (!latin && glyph.ascii !== previous.ascii) bits += BITS.mixedScripts;
  return bits;
}

/** How surprising `words`, parted by spaces, are as text in the alphabet. ASCII counts only by how it fits the rest. */
export function alphabetBits(words: string, { letters, lacks, never }: Alphabet): number {
  const known = letterBits(letters);
  const space = glyphOf(' ');
  let bits =
    (never ? (` ${words.toLowerCase().replace(/[!-@[-`{-~]/g, ' ')} `.match(never)?.length ?? 0) : 0) * BITS.misspelt;
  let previous = space;
  let glyph = glyphOf(words.charAt(0));
  for (let at = 1; at <= words.length; at++) {
    const next = at < words.length ? glyphOf(words.charAt(at)) : space;
    if (glyph.letter && previous.letter && !(glyph.ascii && previous.ascii)) {
      bits += pairBits(previous, glyph, lacks !== undefined);
    }
    if (glyph.ascii) {
      if (lacks?.includes(glyph.small)) bits += BITS.lackedLetter;
    } else {
      bits += known.get(glyph.small) ?? glyph.bits;
      if (!glyph.letter) {
        const misplaced = previous.letter ? !JOINERS.includes(glyph.small) : glyph.small === '’';
        if (misplaced && next.letter) bits += BITS.misplacedSign;
      } else if (!previous.letter && !next.letter) bits += BITS.loneLetter;
      if (glyph.capital && !previous.capital) bits += BITS.capital;
      if (glyph.capital && previous.capital && next.letter && !next.capital) bits += BITS.oddCase;
    }
    previous = glyph;
    glyph = next;
  }
  return bits;
}
