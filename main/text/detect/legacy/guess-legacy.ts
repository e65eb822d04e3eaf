import { analyse } from 'chardet';
import { loadEncoding } from '../../encodings/load-encoding';
import { MULTI_BYTE_LAYOUTS } from '../../encodings/multi-byte-layouts';
import type { Guess } from '../guess';
import { alphabetBits } from './alphabet-bits';
import { ALPHABETS } from './alphabets';
import { ideographicBits } from './ideographic-bits';

export interface LegacyGuess extends Guess {
  /** In that encoding the words look like a language, and not like damage. */
  readonly readsWell: boolean;
}

/** The words as one encoding reads them, and how many bits of surprise that holds. */
interface Reading {
  readonly encoding: string;
  readonly text: string;
  readonly bits: number;
}

/** A guess is certain when every reading that gives another text is dearer by this many bits. */
const CERTAIN_LEAD = 10;

/** For each byte outside ASCII, a language costs 3 to 7 bits and noise 9 or more. */
const READS_WELL_BITS = 7.6;

/** The price of each step down a language's list of code pages. */
const LESS_USED_BITS = 1.5;

/** What chardet's full confidence in an encoding is worth. */
const CHARDET_BITS = 10;

/** chardet names the first of each pair whenever no byte rules it out, so its vote is for both. */
const TWINS: Readonly<Record<string, string>> = {
  'ISO-8859-2': 'windows-1250',
  'ISO-8859-7': 'windows-1253',
};

function alphabetReadings(bytes: Uint8Array): Promise<Reading>[] {
  return Object.values(ALPHABETS).flatMap((alphabet) =>
    alphabet.encodings.map(async (encoding, rank) => {
      const text = (await loadEncoding(encoding)).decode(bytes);
      return { encoding, text, bits: alphabetBits(text, alphabet) + alphabet.rarity + rank * LESS_USED_BITS };
    }),
  );
}

function ideographicReadings(bytes: Uint8Array): Promise<Reading>[] {
  return Object.entries(MULTI_BYTE_LAYOUTS).map(async ([name, layout]) => {
    const encoding = await loadEncoding(name);
    return { encoding: name, text: encoding.decode(bytes), bits: ideographicBits(bytes, encoding, layout) };
  });
}

/** chardet's confidence, from 0 to 1, in each text that the bytes can be read as. */
async function chardetVotes(bytes: Uint8Array): Promise<Map<string, number>> {
  const votes = new Map<string, number>();
  for (const { name, confidence } of analyse(bytes)) {
    if (/^(UTF|ISO-2022|ASCII)/.test(name)) continue;
    for (const encoding of [name, TWINS[name] ?? name]) {
      const text = (await loadEncoding(encoding)).decode(bytes);
      if (!votes.has(text)) votes.set(text, confidence / 100);
    }
  }
  return votes;
}

/**
 * The likeliest legacy encoding of `words`, which are Latin-1 strings of bytes. chardet knows the trigrams of running
 * prose but is lost with the few foreign words of a log, so it has a vote beside the price of each spelling.
 */
export async function guessLegacy(words: readonly string[]): Promise<LegacyGuess> {
  const bytes = Buffer.from(words.join(' '), 'latin1');
  const readings = await Promise.all([...alphabetReadings(bytes), ...ideographicReadings(bytes)]);
  const votes = await chardetVotes(bytes);
  const price = ({ text, bits }: Reading): number => bits - (votes.get(text) ?? 0) * CHARDET_BITS;
  const best = readings.reduce((a, b) => (price(b) < price(a) ? b : a));
  const lead = Math.min(...readings.filter(({ text }) => text !== best.text).map(price)) - price(best);
  const readsWell = best.bits <= bytes.filter((byte) => byte >= 0x80).length * READS_WELL_BITS;
  return { encoding: best.encoding, uncertain: !readsWell || lead < CERTAIN_LEAD, readsWell };
}
