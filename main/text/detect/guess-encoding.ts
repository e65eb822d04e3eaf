import { controlBytes, looksBinary } from './control-bytes';
import type { Guess } from './guess';
import { guessNarrow } from './guess-narrow';
import { guessWide, WIDE_ENCODINGS } from './guess-wide';
import { probe } from './probe';
import type { Sample } from './read-samples';
import { allUtf8, utf8Evidence } from './utf8-evidence';

/** Read as UTF-8, wide text has far more NULs, controls and bad bytes than this; a damaged log has fewer. */
const WIDE_SHARE = 0.02;

/** The encoding of a file that has no byte order mark, within what was `chosen`. Undefined if it is not text. */
export async function guessEncoding(samples: readonly Sample[], chosen?: string): Promise<Guess | undefined> {
  const lacksByteOrder = chosen === 'UTF-16' || chosen === 'UTF-32';
  if (chosen !== undefined && !lacksByteOrder) return { encoding: chosen, uncertain: false };
  const bytes = probe(samples);
  if (lacksByteOrder) return guessWide(bytes, [`${chosen}LE`, `${chosen}BE`], true);

  const validUtf8 = allUtf8(samples);
  const odd = controlBytes(bytes);
  const invalid = validUtf8 ? 0 : utf8Evidence([{ bytes, startsFile: true }]).invalid;
  if (invalid + odd.controls.length + odd.nulRuns > odd.content * WIDE_SHARE) {
    const wide = await guessWide(bytes, WIDE_ENCODINGS, false);
    if (wide) return wide;
  }
  if (looksBinary(odd, validUtf8)) return undefined;
  return validUtf8 ? { encoding: 'UTF-8', uncertain: false } : guessNarrow(samples);
}
