import { foreignWords } from './foreign-words';
import type { Guess } from './guess';
import type { Sample } from './read-samples';
import { utf8Evidence } from './utf8-evidence';

/** So few bad sequences are damage and no sign of an encoding, unless the file is so short that they are dense. */
const FEW = 3;

/** Fewer than this may be one burst of garbage. */
const MANY = 16;

/** Damage is rarer than one bad sequence in this many bytes. */
const SPARSE_BYTES = 50;

/** Legacy text passes for UTF-8 here and there by chance, but never this many times as often as it fails to. */
const OVERWHELMING = 10;

/** What an accented letter in a Latin code page looks like. FE and FF are left out as the commonest garbage. */
const ACCENTED_WORD = /[a-z]{2}[\xc0-\xfd]|[\xc0-\xfd][a-z]{2}/i;

/** A byte order mark from a joined file, or binary data. Code pages would read it as a word. */
const GARBAGE = /\xff\xfe|\xfe\xff/;

const utf8 = (uncertain: boolean): Guess => ({ encoding: 'UTF-8', uncertain });

/** Chooses between UTF-8 with bad bytes in it and a legacy encoding, for text that is not valid UTF-8. */
export async function guessNarrow(samples: readonly Sample[]): Promise<Guess> {
  const { valid, invalid } = utf8Evidence(samples);
  if (valid >= invalid * OVERWHELMING) return utf8(false);
  const words = foreignWords(samples);
  if (words.every((word) => GARBAGE.test(word))) return utf8(invalid > FEW);
  const sparse = invalid * SPARSE_BYTES < samples.reduce((total, { bytes }) => total + bytes.length, 0);
  if (invalid === 1 || (invalid <= FEW && sparse)) {
    return utf8(valid === 0 && words.some((word) => ACCENTED_WORD.test(word)));
  }

  const { encoding, uncertain, readsWell } = await (await import('./legacy/guess-legacy')).guessLegacy(words);
  if (valid >= invalid) return utf8(readsWell);
  if (readsWell) return { encoding, uncertain: uncertain || valid * 2 > invalid };
  if (invalid <= FEW) return utf8(!sparse);
  // Replacement marks are more honest than letters picked at random, unless they would be all over the text.
  return sparse || invalid < MANY ? utf8(true) : { encoding, uncertain: true };
}
